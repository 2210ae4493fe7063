import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { explain, text } from './explain';

const FRAMES = [
  'at connect (db.js:4:9)',
  'at run (/app/node_modules/vitest/dist/run.js:1:1)',
  'at process.processTicksAndRejections (node:internal/process/task_queues:95:5)',
];
const stackOf = (head: string): string => [head, ...FRAMES].join('\n    ');

test('an error shows its class, message and own fields', () => {
  const diagnostics = { message: 'failed\nbadly', errorClass: 'HttpError', status: 403 };
  expect(explain(diagnostics).headline).toBe('HttpError: failed');
  expect(text(diagnostics)).toBe('HttpError: failed\nbadly\n\nstatus: 403');
});

test('a failure that tells nothing has the name of its test', () => {
  expect(explain({}).headline).toBe('adds');
  expect(text({})).toBe('adds');
});

const message = 'refused on 127.0.0.1:80';
const stack = stackOf(`TypeError: ${message}`);
test.each([
  ['an instance', Object.assign(new TypeError(message), { stack, port: 80 })],
  ['diagnostics', { errorClass: 'TypeError', message, stack: FRAMES.join('\n'), port: 80 }],
  ['YAML', { name: 'TypeError', message, stack: FRAMES, port: 80 }],
  [
    "a worker's copy",
    {
      name: 'TypeError',
      nameStr: 'TypeError',
      message,
      stack,
      stackStr: stack,
      stacks: [{ file: 'run.js' }],
      constructor: 'Function<TypeError>',
      toString: 'Function<toString>',
      port: 80,
    },
  ],
])('a cause that comes as %s is shown as an error', (_, cause) => {
  expect(text({ message: 'no rows', cause })).toBe(
    `no rows\n\ncause: TypeError: ${message}\n  port: 80\n  at connect (db.js:4:9)`,
  );
});

test('inner errors have their own causes and comparisons', () => {
  const errors = [
    { errorClass: 'Error', message: 'first', cause: { message: 'deep', code: 'EPIPE' } },
    { errorClass: 'AssertionError', message: 'second', expected: 1, actual: 2 },
    'third',
  ];
  expect(text({ errorClass: 'AggregateError', message: '', errors })).toBe(`\
AggregateError

errors[0]: Error: first
  cause: deep
    code: EPIPE

errors[1]: AssertionError: second
  - expected  1
  + actual    2

errors[2]: third`);
});

test('data that only has a message stays a field', () => {
  expect(text({ message: 'no', body: { message: 'hi' }, cause: 7 })).toBe(
    "no\n\nbody: { message: 'hi' }\ncause: 7",
  );
});

test('an error that is its own cause, and a crowd of errors, come to an end', () => {
  const cause: Record<string, unknown> = { message: 'again' };
  cause.cause = cause;
  expect(text({ message: 'no', cause })).toBe('no\n\ncause: again\n  cause: (shown above)');
  const errors = Array.from({ length: 1000 }, () => ({ errorClass: 'Error', message: 'one' }));
  const { innerErrors, fields } = explain({ errors });
  expect(innerErrors).toHaveLength(20);
  expect(fields).toEqual([{ name: 'errors', lines: ['… 980 more, not shown'] }]);
});

test('the URL of a file is its path, and no second frame', () => {
  const file = join(process.cwd(), 'my tests', 'é 100%.js');
  const frames = `at ${pathToFileURL(file)}:3:1\nat main (${pathToFileURL(file)}:9:1)`;
  const explanation = explain({ stack: frames }, { file, line: 3, column: 1 });
  expect(explanation.place?.file).toBe(join('my tests', 'é 100%.js'));
  expect(explanation.frames).toEqual([`at main (${join('my tests', 'é 100%.js')}:9:1)`]);
});

test('the source lines say where the column is', () => {
  const { source } = explain({}, { file: __filename, line: 1, column: 8 });
  expect(source[0]).toEqual({ number: 1, text: "import { join } from 'node:path';", position: 7 });
  expect(source).toHaveLength(2);
});

test('no text can steer a terminal', () => {
  const odd = 'a\x1b[2J\x07\u202eb';
  const shown = text({ message: odd, errorClass: odd, [odd]: odd, cause: { message: odd } });
  expect(shown.replaceAll('\n', '')).toMatch(/^[ -~]+$/);
});
