import { durationText } from '@testwire/failure-view';
import type { Child } from '../dom.js';
import { linkTo } from '../parts.js';
import type { Report } from '../report.js';
import { endOf, type Lane, lengthOf, type Span } from './lanes.js';

/** The share of the run for which a file must have run alone to have held it up. */
const NOTABLE_SHARE = 0.1;

export interface HoldUp {
  span: Span;
  sentence: Child;
}

/** What held the run up: a file that all else waited for, or else the longest of the last lane. */
export function holdUpOf(report: Report, lanes: Lane[]): HoldUp | undefined {
  const [last, second] = lanes.toSorted((a, b) => endOf(b) - endOf(a));
  const final = last?.spans.at(-1);
  if (!last || !final) return undefined;
  const total = durationText(endOf(last));
  const aloneMs = second ? final.end - Math.max(final.start, endOf(second)) : 0;
  const lead =
    last.shard &&
    lanes.some(({ shard }) => shard !== last.shard) &&
    `Shard ${last.shard} took longest. `;
  if (aloneMs > NOTABLE_SHARE * endOf(last)) {
    const rest = ` held the run up: it ran alone for the last ${durationText(aloneMs)} of ${total}.`;
    return { span: final, sentence: [lead, linkTo(report, final.item), rest] };
  }
  const span = last.spans.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
  const opening = second
    ? `The last to end was ${last.name}. Its longest file is `
    : 'The longest file is ';
  const rest = `: ${durationText(lengthOf(span))} of ${total}.`;
  return { span, sentence: [lead, opening, linkTo(report, span.item), rest] };
}
