import { type Failure, type FinishedTest, formatTrace } from '@testwire/formatter';
import { explainFailure } from './explain-failure.js';
import type { Comparison, Explanation, Field } from './explanation.js';

const LABELS = { '-': 'expected  ', '+': 'actual    ', ' ': '' };

/** All that one failure of `test` tells, as plain text. It is never empty. */
export function failureText(failure: Failure, test: Pick<FinishedTest, 'file' | 'name'>): string {
  const explanation = explainFailure(failure, test);
  const { message, problems, comparisons, headline } = explanation;
  const saysWhy = message.length + problems.length + comparisons.length > 0;
  return linesOf(saysWhy ? explanation : { ...explanation, message: [headline] }).join('\n');
}

function linesOf(explanation: Explanation, lead = ''): string[] {
  const { message, problems, comparisons, fields, innerErrors, frames } = explanation;
  const opening = [lead, message[0]].filter(Boolean).join(': ');
  const paragraphs = [
    problems,
    opening ? [opening, ...message.slice(1)] : [],
    ...comparisons.map(comparisonLines),
    fields.flatMap(fieldLines),
    [...placeLines(explanation), ...frames],
    ...innerErrors.map(({ name, error }) => {
      const [first = '', ...rest] = linesOf(error, name);
      return [first, ...indented(rest)];
    }),
  ];
  const gap = lead ? [] : [''];
  return paragraphs.flatMap((it) => (it.length > 0 ? [...gap, ...it] : [])).slice(gap.length);
}

function comparisonLines({ path, form, lines, notes }: Comparison): string[] {
  const isPair = form === 'pair';
  const hasLegend = !isPair && lines.some(({ sign }) => sign !== ' ');
  return [
    ...(path ? [`differs at ${path}`] : []),
    ...(hasLegend ? ['- expected  + actual', ''] : []),
    ...lines.map(({ sign, text }) => `${sign} ${isPair ? LABELS[sign] : ''}${text}`.trimEnd()),
    ...notes,
  ];
}

function fieldLines({ name, lines }: Field): string[] {
  return lines.length === 1 ? [`${name}: ${lines[0]}`] : [`${name}:`, ...indented(lines)];
}

function placeLines({ place, source }: Explanation): string[] {
  if (!place) return [];
  const digits = String(source.at(-1)?.number).length;
  const numbered = source.map(({ number, text }) =>
    `${number === place.line ? '>' : ' '} ${String(number).padStart(digits)} | ${text}`.trimEnd(),
  );
  return [`at ${formatTrace(place)}`, ...numbered];
}

function indented(lines: string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}
