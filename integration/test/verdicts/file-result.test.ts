import { ResultEvent, SetPlanEvent, TestEndEvent } from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import FactsFormatter from '@testwire/formatter-facts';
import { readFiles } from '@testwire/harness';
import { TestState } from '@testwire/test-state';
import fc from 'fast-check';
import { bothReadings } from './file-result-verdict';
import { tapStreams } from './tap-streams';

test('a FileResult agrees with the command on TAP, and on the same run as facts', async () => {
  const verdicts = new Set();
  const property = fc.asyncProperty(tapStreams, async (tap) => {
    const streamer = new MemoryStreamer();
    await readFiles([], { stdin: [tap], formatters: [new FactsFormatter({ streamer })] });
    const [own, command] = await bothReadings(tap);
    expect(own).toEqual(command);
    const [ownOfLog, commandOfLog] = await bothReadings(streamer.text());
    expect([ownOfLog.ok, commandOfLog.ok]).toEqual([command.ok, command.ok]);
    verdicts.add(command.ok);
  });
  await fc.assert(property, { seed: 11, numRuns: 300 });
  expect(verdicts.size).toBe(2);
});

test('both pass a program that plans between two of its tests', async () => {
  const streamer = new MemoryStreamer();
  const state = TestState.create({ replay: true, formatters: [new FactsFormatter({ streamer })] });
  state.postEvent(new ResultEvent({ pass: true }));
  state.postEvent(new SetPlanEvent({ count: 2 }));
  state.postEvent(new ResultEvent({ pass: true }));
  state.postEvent(new TestEndEvent());
  const verdict = { ok: true, total: 2 };
  expect(await bothReadings(streamer.text())).toEqual([verdict, verdict]);
});
