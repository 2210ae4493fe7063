import { checkEvents } from '@testwire/event-check';
import { dumpEvent, dumpEvents } from '@testwire/event-dumper';
import { CommentEvent, eventFromJson, eventToJson, ResultEvent, TestEvent } from '@testwire/events';
import { intercept, is, test as ourTest } from '@testwire/tools';
import { evaluate } from './evaluate';

class Coverage extends TestEvent {
  readonly eventType = 'coverage';
  constructor(public data: unknown) {
    super();
  }
}

/** A failure as it would be on a machine where the project is at `root`. */
function failureAt(root: string, slash: string, time: number): ResultEvent {
  const file = [root, 'test', 'cart.test.js'].join(slash);
  const frames = `    at total (${file}:${time}:5)\n`.repeat(time + 1);
  return new ResultEvent({
    name: `cannot open '${root}${slash}prices.json'`,
    trace: { file, line: 3, column: 1 },
    created: { file, line: time, column: 1 },
    durationMs: time,
    diagnostics: {
      message: `Error: no prices in ${root}\n${frames}duration_ms ${time / 2}`,
      location: `${file}:3:1`,
      duration_ms: time,
      stack: frames,
      cause: new Error(root),
    },
  });
}

test('a failure dumps the same on every machine, and matches on each', () => {
  const failures = [
    failureAt('/home/dev/shop', '/', 0),
    failureAt('file:///builds/7/shop', '/', 2),
    failureAt('C:\\Users\\dev\\shop', '\\', 5),
    failureAt(process.cwd(), '/', 9),
  ];
  const dumps = new Set(failures.map((failure) => dumpEvent(failure)));
  const [dump = ''] = dumps;
  expect([...dumps]).toEqual([dump]);
  expect(dump).not.toMatch(/shop|stack|duration_ms:/);
  for (const failure of failures) expect(checkEvents(failure, evaluate(dump))).toEqual([]);
});

test('what real tests post dumps the same twice, and matches the other run', async () => {
  const run = () =>
    intercept(async () => {
      is(1, 2, 'differs');
      await ourTest('throws', () => JSON.parse('{'));
    });
  const [first, second] = [await run(), await run()];
  expect(dumpEvents(first)).toBe(dumpEvents(second));
  expect(dumpEvents(first)).not.toContain(__dirname);
  expect(checkEvents(second, evaluate(dumpEvents(first)))).toEqual([]);
});

test.each(['GET /api/users/1', 'https://example.com/a/b.js', 'src/a/b.js', '1/2/3.x', 'at home'])(
  '%s belongs to no machine, and stays a literal',
  (message) => {
    expect(dumpEvent(new CommentEvent({ message }))).toContain(`'${message}'`);
  },
);

test('a todo without a reason is kept, so that a real failure does not match', () => {
  const check = evaluate(dumpEvent(new ResultEvent({ todo: true })));
  expect(checkEvents(new ResultEvent(), check)).toMatchObject([{ path: 'events[0].todo' }]);
});

test('plain data is a literal', () => {
  const data = { list: [-0, 2n, null], 'a b': /x/i, ids: new Set([1]) };
  expect(dumpEvent(new Coverage(data))).toBe(
    "event('coverage', { data: { list: [-0, 2n, null], 'a b': /x/i, ids: new Set([1]) } })",
  );
});

test('only what cannot be written down is T(), with a comment', () => {
  const data: Record<string, unknown> = { count: 1, error: new TypeError('x') };
  data.self = data;
  expect(dumpEvent(new Coverage(data))).toBe(`event('coverage', {
    data: {
        count: 1,
        error: T(), // Unknown value: TypeError
        self: T(), // Unknown value: a cycle
    },
})`);
  expect(dumpEvent(new Coverage(() => 1), { syntax: 'perl' })).toBe(
    "event '+Coverage' => sub {\n    field data => T(); # Unknown value: function\n}",
  );
});

test('a custom event dumps the same after a trip through JSON', () => {
  const event = new Coverage({ lines: 80 });
  const copy = eventFromJson(eventToJson(event));
  expect(dumpEvent(copy)).toBe(dumpEvent(event));
  expect(checkEvents(event, evaluate(dumpEvent(copy, { useFullEventType: true })))).toEqual([]);
});

test('the dump of a stored event matches the live one, with what could not be stored', () => {
  const event = new Coverage([() => 1, new URL('https://example.com'), new RangeError('x')]);
  expect(checkEvents(event, evaluate(dumpEvent(eventFromJson(eventToJson(event)))))).toEqual([]);
});

test.each([
  ["a'b", `"a'b"`],
  [`a'"b`, `qq{a'"b}`],
  ['$x @y \\', "'$x @y \\\\'"],
  ['$x\n', '"\\$x\\n"'],
  ['007', "'007'"],
  ['7', '7'],
])('%j in Perl is %s', (message, source) => {
  expect(dumpEvent(new CommentEvent({ message }), { syntax: 'perl' })).toBe(
    `event Note => {message => ${source}}`,
  );
});

const unreadable = {
  enumerable: true,
  get() {
    throw new Error('closed');
  },
};

test('a field that throws is an error that says how to leave it out', () => {
  const broken = Object.defineProperty(new Coverage(1), 'data', unreadable);
  expect(() => dumpEvent(broken)).toThrow(/"data" of a coverage event.*excludeFields.*closed/);
  expect(dumpEvent(broken, { excludeFields: ['data'] })).not.toContain('data');
});

test('a value with a getter that throws still gives a dump that matches', () => {
  const events = [new Coverage(Object.defineProperty({}, 'lines', unreadable))];
  expect(checkEvents(events, evaluate(dumpEvents(events)))).toEqual([]);
});
