import type { Comparison, DiffLine } from '@testwire/failure-view';
import { wrap } from '../text/layout.js';
import type { Style } from '../text/style.js';

const COLORS = { '-': 'green', '+': 'red', ' ': 'dim' } as const;
const LABELS = { '-': 'expected  ', '+': 'actual    ', ' ': '' };

/** The most that stands before the text of a compared line. */
export const WIDEST_LEAD: number = `- ${LABELS['-']}`.length;

export function comparisonView({ path, form, lines, notes }: Comparison, style: Style): string[] {
  const isPair = form === 'pair';
  const legend = `${style.paint(COLORS['-'], '- expected')}  ${style.paint(COLORS['+'], '+ actual')}`;
  return [
    ...(path ? wrap(`differs at ${path}`, style.columns) : []),
    ...(!isPair && lines.some(({ sign }) => sign !== ' ') ? [legend, ''] : []),
    ...lines.map((line) => lineView(line, isPair ? LABELS[line.sign] : '', style)),
    ...notes.flatMap((note) => wrap(note, style.columns)),
  ];
}

function lineView({ sign, text, marked }: DiffLine, label: string, style: Style): string {
  const [start, end] = marked ?? [0, 0];
  const shown =
    text.slice(0, start) + style.paint('inverse', text.slice(start, end)) + text.slice(end);
  return style.paint(COLORS[sign], `${sign} ${label}${shown}`.trimEnd());
}
