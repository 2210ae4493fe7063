import { setTimeout as sleep } from 'node:timers/promises';
import { CommentEvent } from '@testwire/events';
import { defineTool, intercept, is, throws } from '@testwire/tools';

/** The line that calls it, by jest's own source maps. */
const here = () => Number(/:(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2])[1]);

const builtAt = here() + 1;
const atLine = defineTool((context, line) => context.result({ pass: false, name: String(line) }));
const wrapped = defineTool((_context, line) => atLine(line));
const recursive = defineTool((_context, depth, line) =>
  depth ? recursive(depth - 1, line) : atLine(line),
);
const awaiting = defineTool(async (_context, line) => wrapped(await sleep(1, line)));
const chaining = defineTool((context, line) =>
  sleep(1).then(() => context.result({ name: String(line) })),
);
const calling = defineTool(
  (context, line) => void setImmediate(() => context.result({ name: String(line) })),
);
const posting = defineTool((context, line) =>
  context.postEvent(new CommentEvent({ message: String(line) })),
);

test('every kind of tool reports the line of the outermost call', async () => {
  const events = await intercept(async () => {
    atLine(here());
    wrapped(here());
    recursive(3, here());
    const awaited = awaiting(here());
    const chained = chaining(here());
    calling(here());
    posting(here());
    await Promise.all([awaited, chained, new Promise(setImmediate)]);
  });
  expect(events).toHaveLength(7);
  for (const { trace, summary } of events)
    expect(trace).toMatchObject({ file: __filename, line: Number(summary) });
});

test('created is where the tool built the event', () => {
  expect(intercept(() => wrapped(0))[0].created).toMatchObject({ file: __filename, line: builtAt });
});

test('an assertion in the function given to throws keeps its own line', () => {
  const [inner] = intercept(() =>
    throws(() => {
      is(here(), 0);
    }),
  );
  expect(inner.trace.line).toBe(inner.diagnostics.actual);
});
