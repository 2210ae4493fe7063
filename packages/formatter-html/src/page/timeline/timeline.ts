import { durationText } from '@testwire/failure-view';
import { plural } from '../../wording.js';
import { addressOf, navigate } from '../address.js';
import { element, section } from '../dom.js';
import { paged } from '../parts.js';
import { type Report, splitFileName } from '../report.js';
import { holdUpOf } from './hold-up.js';
import { endOf, type Lane, lengthOf, type Span, scheduleOf } from './lanes.js';

const LANES_A_PAGE = 48;
/** As shares of the whole width. Neighbours that are too thin to tell apart become one bar. */
const THINNEST_BAR = 0.004;
const THINNEST_NAMED_BAR = 0.05;
const MOST_TICKS = 5;

interface Chart {
  report: Report;
  totalMs: number;
  holdUp: Span;
}

/** Undefined unless several files say when they ran. */
export function timelineSection(report: Report): HTMLElement | undefined {
  const { lanes, pausedMs, untimed } = scheduleOf(report.files);
  const holdUp = holdUpOf(report, lanes);
  const totalMs = lanes.reduce((latest, lane) => Math.max(latest, endOf(lane)), 0);
  if (!holdUp || totalMs === 0 || report.files.length - untimed < 2) return undefined;
  const chart = { report, totalMs, holdUp: holdUp.span };
  const isSharded = lanes.some(({ shard }) => shard);
  const remarks = [
    isSharded && 'Each shard is drawn from its own start.',
    untimed > 0 && `Not drawn: ${plural(untimed, 'file')} without a start time.`,
    pausedMs > 0 && `Left out: ${durationText(pausedMs)} in which no file ran.`,
  ].filter(Boolean);
  const panel = element(
    'div',
    { class: `panel timeline${isSharded ? ' sharded' : ''}` },
    element('p', {}, holdUp.sentence),
    paged(lanes, LANES_A_PAGE, (lane) => laneView(lane, chart)),
    axisView(totalMs),
    remarks.length > 0 && element('p', { class: 'muted' }, remarks.join(' ')),
  );
  return section('timeline', 'Timeline', panel);
}

function laneView(lane: Lane, chart: Chart): HTMLElement {
  const names = lane.shard ? [`shard ${lane.shard}`, lane.name] : [lane.name];
  const files = new Set(lane.spans.map(({ item }) => item)).size;
  const label = `${plural(files, 'file')}, ending after ${durationText(endOf(lane))}`;
  const bars = barsOf(lane.spans, chart).map((spans) => barView(spans, chart));
  return element(
    'div',
    { class: 'lane' },
    element(
      'span',
      { class: 'lane-name' },
      names.map((name) => [element('span', {}, name), ' ']),
    ),
    element('div', { class: 'track', role: 'img', 'aria-label': label }, bars),
  );
}

type Bar = [Span, ...Span[]];

function barsOf(spans: Span[], { totalMs, holdUp }: Chart): Bar[] {
  const bars: Bar[] = [];
  for (const span of spans) {
    const bar = bars.at(-1);
    const joins =
      bar && span.end - bar[0].start < THINNEST_BAR * totalMs && stateOf(span) === stateOf(bar[0]);
    if (joins && span !== holdUp && bar[0] !== holdUp) bar.push(span);
    else bars.push([span]);
  }
  return bars;
}

function stateOf({ item, isEarlier }: Span): string {
  return isEarlier ? 'failed' : item.outcome;
}

function barView(spans: Bar, { report, totalMs, holdUp }: Chart): HTMLElement {
  const [first] = spans;
  const { item, start, isEarlier } = first;
  const share = ((spans.at(-1) ?? first).end - start) / totalMs;
  const state = isEarlier ? 'a failed attempt' : item.outcome;
  const others = spans.length > 1 ? `, and ${plural(spans.length - 1, 'more short file')}` : '';
  const bar = element(
    'span',
    {
      class: `span ${stateOf(first)}${first === holdUp ? ' hold-up' : ''}`,
      title: `${item.name} (${state}, ${durationText(lengthOf(first))})${others}`,
    },
    share >= THINNEST_NAMED_BAR && splitFileName(item.name)[1],
  );
  bar.style.left = `${(100 * start) / totalMs}%`;
  bar.style.width = `${100 * share}%`;
  bar.addEventListener('click', () => navigate(addressOf(report, { item })));
  return bar;
}

function axisView(totalMs: number): HTMLElement {
  const step = tickStep(totalMs / MOST_TICKS);
  const ticks = Array.from({ length: Math.ceil((0.92 * totalMs) / step) }, (_, index) => {
    const tick = element('span', {}, index === 0 ? '0' : durationText(index * step));
    tick.style.left = `${(100 * index * step) / totalMs}%`;
    return tick;
  });
  return element('div', { class: 'axis', 'aria-hidden': 'true' }, ticks);
}

/** The shortest round time of at least `leastMs`. */
function tickStep(leastMs: number): number {
  const unit = [3_600_000, 60_000].find((ms) => leastMs > ms / 2) ?? 1;
  const power = unit * 10 ** Math.max(0, Math.floor(Math.log10(leastMs / unit)));
  return ([1, 2, 5].find((factor) => factor * power >= leastMs) ?? 10) * power;
}
