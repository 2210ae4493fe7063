import { CommentEvent, LogEvent, OutputEvent, ResultEvent } from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import { TapFormatter } from '@testwire/formatter-tap';
import { TestState } from '@testwire/test-state';
import fc from 'fast-check';
import { Parser } from 'tap-parser';
import { awkwardText as text } from './fixtures/awkward-text.cjs';

const maybe = fc.option(text, { nil: undefined, freq: 2 });
const point = fc.record({
  pass: fc.boolean(),
  name: text,
  todo: maybe,
  skip: maybe,
  key: text,
  note: text,
});

/** Writes each point with all the text that can go around it, in a subtest and outside. */
function write(name, points) {
  const streamer = new MemoryStreamer();
  const state = TestState.create({ formatters: [new TapFormatter({ streamer })] });
  const postAll = () => {
    for (const { key, note, ...result } of points) {
      state.postEvent(new CommentEvent({ message: note }));
      state.postEvent(
        new ResultEvent({ ...result, diagnostics: { actual: { [`-${key}`]: [note] } } }),
      );
      state.postEvent(new LogEvent({ message: note, level: 'alert' }));
      state.postEvent(new OutputEvent({ text: note }));
    }
  };
  state.subtest(name, postAll);
  postAll();
  state.scope.finish();
  return { tap: streamer.text(), ok: state.history.testWasSuccessful };
}

function read(tap) {
  const parser = new Parser({ strict: true });
  const levels = [];
  const listen = (level) => {
    const points = [];
    levels.push(points);
    level.on('assert', ({ ok, todo, skip, diag }) =>
      points.push({ ok, todo: !!todo, skip: !!skip, actual: diag?.actual }),
    );
    level.on('child', listen);
  };
  listen(parser);
  return { results: parser.end(tap).results, levels };
}

test('no text forges a test point, a directive, a subtest or a bail-out', () => {
  fc.assert(
    fc.property(text, fc.array(point, { minLength: 1, maxLength: 4 }), (name, points) => {
      const { tap, ok } = write(name, points);
      const { results, levels } = read(tap);
      const expected = points.map(({ pass, todo, skip, key, note }) => {
        const isSkip = skip !== undefined;
        const actual = pass || isSkip ? undefined : { [`-${key}`]: [note] };
        return { ok: pass || isSkip, todo: !isSkip && todo !== undefined, skip: isSkip, actual };
      });
      expect(levels).toEqual([[{ ok, todo: false, skip: false }, ...expected], expected]);
      expect(results).toMatchObject({ ok, bailout: false, count: points.length + 1 });
      expect(tap).not.toMatch(/[^\P{Cc}\n\t]/u);
    }),
    { seed: 3, numRuns: 500 },
  );
});
