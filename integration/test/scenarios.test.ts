import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import {
  eventFromJson,
  eventToJson,
  isEventOf,
  SubtestEndEvent,
  type TestEvent,
} from '@testwire/events';
import { Formatter, type FormatterClass, MemoryStreamer } from '@testwire/formatter';
import { playFiles, playScenarios, type ScenarioName } from '@testwire/formatter/testing';
import { TestState } from '@testwire/test-state';

const recordFormatter = join(__dirname, 'fixtures/record-formatter.cjs');
const RecordFormatter: FormatterClass = require(recordFormatter);
const played = playScenarios(RecordFormatter);
const linesOf = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test.each(Object.keys(played) as ScenarioName[])('%s is what a real program delivers', (name) => {
  const text = linesOf(played.awkwardText.out)[1].event.summary.replace('Subtest: ', '');
  const { stdout, status } = spawnSync(
    process.execPath,
    [join(__dirname, 'fixtures/scenarios.js'), name, JSON.stringify(text)],
    { encoding: 'utf8', env: { TESTWIRE_FORMATTER: recordFormatter } },
  );
  expect(linesOf(played[name].out)).toEqual(linesOf(stdout));
  expect(played[name].ok).toBe(status === 0);
});

test('a run of files is what a replaying state delivers', () => {
  const streamer = new MemoryStreamer();
  const state = TestState.create({ replay: true, formatters: [new RecordFormatter({ streamer })] });
  const copy = <Event extends TestEvent>(event: Event) =>
    eventFromJson(eventToJson(event)) as Event;

  /** Posts only what a producer would, and leaves the rest for the state to supply. */
  class Producer extends Formatter {
    #closes = false;
    override handleEvent(event: TestEvent): void {
      if (isEventOf(event, 'subtestEnd')) {
        state.postEvent(new SubtestEndEvent({ result: event.result && copy(event.result) }));
      } else if (!this.#closes && event.eventType !== 'testStart') state.postEvent(copy(event));
      this.#closes = event.eventType === 'subtestEnd';
    }
  }
  playFiles(Producer);
  expect(linesOf(playFiles(RecordFormatter).out)).toEqual(linesOf(streamer.text()));
});
