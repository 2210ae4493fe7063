import {
  AbortEvent,
  CommentEvent,
  ResultEvent,
  TestEndEvent,
  TestMetadataEvent,
} from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import FactsFormatter from '@testwire/formatter-facts';
import { Fact } from '@testwire/harness-fact';
import { TestState } from '@testwire/test-state';

function factsOf(body: (state: TestState) => void): Fact[] {
  const streamer = new MemoryStreamer();
  const state = TestState.create({ replay: true, formatters: [new FactsFormatter({ streamer })] });
  body(state);
  state.postEvent(new TestEndEvent());
  const [first, ...lines] = streamer.text().trimEnd().split('\n');
  expect(first).toBe('T2_FORMATTER: EventStream');
  return lines.map((line) => Fact.fromString(line) as Fact);
}

test('a log starts with its version and its shard, and marks its end', () => {
  const shard = { index: 2, count: 4 };
  const facts = factsOf((state) =>
    state.postEvent(new TestMetadataEvent({ metadata: { files: true, shard } })),
  );
  expect(facts[0]?.log).toEqual({ version: 1, files: true, marked: true, shard });
  expect(facts.at(-1)?.log).toEqual({ end: true });
});

test('the result of a subtest closes it, once', () => {
  const facts = factsOf((state) => {
    state.subtest('group', () =>
      state.postEvent(new ResultEvent({ pass: true, name: 'a\nnot ok' })),
    );
  });
  expect(facts.filter((fact) => fact.incrementsCount)).toMatchObject([
    { summary: 'a\nnot ok', nested: 1, number: 1, inSubtest: '1', isSubtest: undefined },
    { summary: 'group', nested: 0, number: 1, inSubtest: undefined, isSubtest: '1' },
  ]);
});

test('a bail-out is written where it happened, and not again as it climbs', () => {
  const facts = factsOf((state) => state.subtest('group', () => state.postEvent(new AbortEvent())));
  expect(facts.filter((fact) => fact.terminate)).toMatchObject([{ nested: 1, terminate: 255 }]);
});

test('counts are written only when the events do not add up to them', () => {
  const tallies = factsOf((state) => {
    state.postEvent(new ResultEvent());
    state.history.bumpFail('a leak');
    state.postEvent(new CommentEvent({ message: 'on we go' }));
  }).flatMap((fact) => fact.tally ?? []);
  expect(tallies).toEqual([{ tests: 1, passed: 0, failures: 2, problems: ['a leak'] }]);
});

test('no text makes a line too long for a reader', () => {
  const facts = factsOf((state) =>
    state.postEvent(new CommentEvent({ message: '\0'.repeat(2e7) })),
  );
  expect(facts[1]?.parsedFromString?.length).toBeLessThan(16 * 1024 * 1024);
});
