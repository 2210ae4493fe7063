import type { ResultOptions, TestEvent } from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import PrettyFormatter, { type PrettyFormatterOptions } from '@testwire/formatter-pretty';
import { TestState } from '@testwire/test-state';
import { type Events, fail, group, run } from '../streams';

/** The report on `events`, without its time. With `columns`, as a terminal would get it. */
export function show(
  events: TestEvent[],
  { columns, ...options }: PrettyFormatterOptions & { columns?: number } = {},
): string {
  const streamer = Object.assign(new MemoryStreamer(), columns ? { terminal: { columns } } : {});
  const formatter = new PrettyFormatter({ streamer, color: false, ...options });
  const state = TestState.create({ replay: true, formatters: [formatter] });
  for (const event of events) state.postEvent(event);
  return streamer.text().replace(/ in [\d.]+ m?s\n$/, '\n');
}

/** What is shown below the line of a file with these events, up to the summary. */
export function below(events: Events, closing?: ResultOptions, columns?: number): string {
  return show(run(group('a.t', events, closing)), { columns }).replace(
    /^.*\n+|\nFiles[\s\S]*/g,
    '',
  );
}

/** What is shown of one failure, without its title and indentation. */
export function details(options: ResultOptions, columns?: number): string {
  return below([fail('x', options)], undefined, columns).replace(/^ {2}✗ x\n|^ {4}/gm, '');
}
