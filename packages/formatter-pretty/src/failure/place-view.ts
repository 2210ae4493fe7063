import type { Explanation } from '@testwire/failure-view';
import { formatTrace } from '@testwire/formatter';
import { widthOf } from '../text/layout.js';
import type { Style } from '../text/style.js';

/** The place of a failure, its source lines, and the frames that led there. */
export function placeView({ place, source, frames }: Explanation, style: Style): string[] {
  const view = place
    ? [`${style.paint('dim', 'at')} ${style.paint('cyan', formatTrace(place))}`]
    : [];
  const digits = String(source.at(-1)?.number).length;
  for (const { number, text, position } of source) {
    const numbered = `${String(number).padStart(digits)} │ ${text}`;
    if (number === place?.line) view.push(`${style.paint('red', '>')} ${numbered}`);
    else view.push(style.paint('dim', `  ${numbered.trimEnd()}`));
    if (position === undefined) continue;
    const gutter = style.paint('dim', `${' '.repeat(digits + 2)} │`);
    const before = ' '.repeat(widthOf(text.padEnd(position).slice(0, position)));
    view.push(`${gutter} ${before}${style.paint('red', '^')}`);
  }
  return [...view, ...frames.map((frame) => style.paint('dim', frame))];
}
