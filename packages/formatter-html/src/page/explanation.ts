import type { Comparison, DiffLine, Explanation, SourceLine } from '@testwire/failure-view';
import { type Child, element } from './dom.js';
import { labelled, problemList } from './parts.js';

const SIDES = { '-': 'expected', '+': 'actual', ' ': 'same' };

/** One failure. `title` is what is shown above it, which its headline may only repeat. */
export function explanationView(explanation: Explanation, title = ''): HTMLElement {
  const { problems, comparisons, fields, innerErrors, frames } = explanation;
  const fieldRows = fields.map(({ name, lines }) => [
    element('dt', {}, name),
    element('dd', {}, lines.join('\n')),
  ]);
  return element(
    'div',
    { class: 'explanation' },
    problemList(problems),
    messageView(explanation, title),
    comparisons.map(comparisonView),
    fields.length > 0 && element('dl', { class: 'fields' }, fieldRows),
    sourceView(explanation),
    frames.length > 0 && element('pre', { class: 'frames' }, frames.join('\n')),
    innerErrors.map(({ name, error }) =>
      element('div', { class: 'inner' }, labelled(name, explanationView(error))),
    ),
  );
}

function messageView(explanation: Explanation, title: string): Child {
  const { errorClass, message, headline, problems, comparisons } = explanation;
  if (message.length > 0) {
    const text = message.join('\n');
    const lead = errorClass && text.startsWith(errorClass) ? errorClass : '';
    return element(
      'pre',
      { class: 'message' },
      lead && element('strong', {}, lead),
      text.slice(lead.length),
    );
  }
  const isNews = problems.length + comparisons.length === 0 && headline !== title;
  return isNews && element('pre', { class: 'message' }, headline);
}

function comparisonView({ path, form, lines, notes }: Comparison): HTMLElement {
  const hasLegend = form === 'diff' && lines.some(({ sign }) => sign !== ' ');
  const caption = [
    path !== '' && element('span', {}, 'differs at ', element('code', {}, path)),
    hasLegend && element('span', { class: 'legend expected' }, '- expected'),
    hasLegend && element('span', { class: 'legend actual' }, '+ actual'),
  ].filter(Boolean);
  return element(
    'div',
    { class: `listing ${form}` },
    caption.length > 0 && element('p', { class: 'caption' }, caption),
    lines.map((line) => diffLineView(line, form)),
    notes.map((note) => element('p', { class: 'remark' }, note)),
  );
}

function diffLineView(
  { sign, text, marked, isGap }: DiffLine,
  form: Comparison['form'],
): HTMLElement {
  const side = SIDES[sign];
  const gutter = form === 'pair' && sign !== ' ' ? `${sign} ${side}` : sign;
  return lineView(isGap ? 'gap' : side, gutter, text, marked);
}

function sourceView({ place, source }: Explanation): Child {
  if (!place) return undefined;
  const where = [place.file, place.line, place.column].filter(Boolean).join(':');
  if (source.length === 0) return element('pre', { class: 'frames' }, `at ${where}`);
  const lines = unindented(source).map((line) =>
    lineView(
      line.number === place.line ? 'current' : 'same',
      String(line.number),
      line.text,
      wordAt(line),
    ),
  );
  return element(
    'div',
    { class: 'listing source' },
    element('p', { class: 'caption' }, where),
    lines,
  );
}

/** Without the indentation that they share, which would fill half of a phone's screen. */
function unindented(source: SourceLine[]): SourceLine[] {
  const shared = Math.min(...source.flatMap(({ text }) => (text ? text.search(/\S/) : [])));
  return source.map(({ number, text, position }) => ({
    number,
    text: text.slice(shared),
    position: position && Math.max(0, position - shared),
  }));
}

/** The range of the word at the failure's column. */
function wordAt({ text, position }: SourceLine): DiffLine['marked'] {
  if (position === undefined) return undefined;
  const [word = ''] = /^(?:[\p{L}\p{N}_$]+|.)/u.exec(text.slice(position)) ?? [];
  return [position, position + word.length];
}

function lineView(
  kind: string,
  gutter: string,
  text: string,
  marked: DiffLine['marked'],
): HTMLElement {
  const content = marked
    ? [text.slice(0, marked[0]), element('mark', {}, text.slice(...marked)), text.slice(marked[1])]
    : text;
  return element(
    'div',
    { class: `line ${kind}` },
    element('span', { class: 'gutter' }, gutter),
    element('code', {}, content),
  );
}
