import assert from 'node:assert';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { snapshot } from '@testwire/events';
import { failureFrom } from '@testwire/test-state';

class HttpError extends Error {}

const bare = <Thrown extends Error>(error: Thrown, fields: object = {}): Thrown =>
  Object.assign(error, { stack: '' }, fields);
const diagnosticsOf = (thrown: unknown) => failureFrom(thrown).diagnostics ?? {};
const thrownAt = (...frames: string[]) =>
  failureFrom(bare(new Error('x'), { stack: ['Error: x', ...frames].join('\n    at ') }));

describe('the class', () => {
  test.each([
    ['TypeError', new TypeError('no'), { errorClass: 'TypeError' }],
    ['HttpError', new HttpError('no'), { errorClass: 'HttpError' }],
    ['Refused', bare(new Error('no'), { name: 'Refused' }), { errorClass: 'Refused' }],
    [
      'Gone',
      bare(new HttpError('no'), { name: 'Gone' }),
      { errorClass: 'HttpError', name: 'Gone' },
    ],
    ['RangeError', { name: 'RangeError', message: 'no' }, { errorClass: 'RangeError' }],
  ])('of a %s', (shown, error, expected) => {
    const { name, diagnostics } = failureFrom(Object.assign(error, { stack: '' }));
    expect(name).toBe(`threw ${shown}: no`);
    expect(diagnostics).toEqual({ message: 'no', ...expected });
  });

  test('is missing from what is no error', () => {
    expect(diagnosticsOf(7)).toEqual({ message: '7', thrown: 7 });
  });
});

describe('own fields', () => {
  test('keep their names', () => {
    const fields = { status: 403, body: { message: 'denied' }, expected: ['a digit'] };
    expect(diagnosticsOf(bare(new Error('failed'), fields))).toStrictEqual({
      message: 'failed',
      errorClass: 'Error',
      ...fields,
    });
  });

  test.each(['problems', 'more', 'differences', 'at', 'operator', 'errorClass', 'earlierFailures'])(
    'cannot pose as our %s',
    (key) => {
      expect(diagnosticsOf(bare(new Error('x'), { [key]: ['mine'] }))).toEqual({
        message: 'x',
        errorClass: 'Error',
        [`error.${key}`]: ['mine'],
      });
    },
  );

  test('of an assertion library become the comparison', () => {
    const error = new assert.AssertionError({
      message: 'x',
      actual: 1,
      expected: 2,
      operator: '<',
    });
    expect(diagnosticsOf(bare(error, { row: 3 }))).toEqual({
      message: 'x',
      errorClass: 'AssertionError',
      operator: '<',
      actual: 1,
      expected: 2,
      row: 3,
    });
  });

  test('outlast one that throws', () => {
    const get = () => assert.fail('closed');
    const error = Object.defineProperty(new Error('x'), 'socket', { get, enumerable: true });
    expect(diagnosticsOf(Object.assign(error, { port: 80 }))).toMatchObject({
      socket: '[threw when read: closed]',
      port: 80,
    });
  });

  test('are bounded, and leave room for the cause', () => {
    const fields = Array.from({ length: 1000 }, (_, index) => [`f${index}`, 'x'.repeat(100_000)]);
    const described = diagnosticsOf(
      bare(new Error('x', { cause: 'why' }), Object.fromEntries(fields)),
    );
    expect(described).toMatchObject({ cause: 'why', '…': '970 more fields' });
    expect(JSON.stringify(described).length).toBeLessThan(150_000);
  });
});

describe('inner errors', () => {
  test('are described as the outer one is', () => {
    const inner = bare(new HttpError('refused', { cause: 42 }), { status: 403 });
    const all = bare(new AggregateError([inner, 'text'], 'all failed'));
    expect(JSON.parse(JSON.stringify(diagnosticsOf(new Error('x', { cause: all })).cause))).toEqual(
      {
        message: 'all failed',
        errorClass: 'AggregateError',
        errors: [{ message: 'refused', errorClass: 'HttpError', status: 403, cause: 42 }, 'text'],
      },
    );
  });

  test('are still errors to a handler, with their class and name', () => {
    const { cause } = diagnosticsOf(new Error('x', { cause: new HttpError('refused') }));
    expect(cause).toBeInstanceOf(HttpError);
    expect(snapshot(cause)).toBeInstanceOf(Error);
    expect(snapshot(cause)).toMatchObject({ name: 'Error', message: 'refused' });
  });

  test('may be plain objects, and lose the frames of Node', () => {
    const stack = 'TypeError: y\n    at f (/a.js:1:2)\n    at run (node:internal/timers:3:4)';
    expect(
      diagnosticsOf({ message: 'x', cause: { name: 'TypeError', message: 'y', stack } }),
    ).toEqual({
      message: 'x',
      cause: { message: 'y', errorClass: 'TypeError', stack: 'at f (/a.js:1:2)' },
    });
  });

  test('end at a cycle, and at a limit', () => {
    const error = bare(new Error('x'));
    error.cause = error;
    expect(Object.keys(diagnosticsOf(error).cause)).toEqual(['message', 'errorClass']);
    const { errors } = diagnosticsOf(new AggregateError(Array(5000).fill(error)));
    expect((errors as unknown[]).slice(30)).toEqual(['… 4970 more']);
  });
});

describe('frames', () => {
  const root = mkdtempSync(join(tmpdir(), 'testwire-frames-'));
  afterAll(() => rmSync(root, { recursive: true }));

  function packageNamed(name: string): string {
    const folder = join(root, name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name }));
    return folder;
  }

  test.each(['a b', '100%', '%20', 'c#', 'app (copy)', 'größe', 'a node:b'])('in %s', (folder) => {
    const file = join(root, folder, 'a.mjs');
    const url = pathToFileURL(file);
    const { trace, diagnostics } = thrownAt(
      `f (${url}:1:2)`,
      `async ${url}?v=1:3:4`,
      `${file}:5:6`,
    );
    expect(trace).toEqual({ file, line: 1, column: 2 });
    expect(diagnostics?.stack).toBe(`at f (${file}:1:2)\nat async ${file}:3:4\nat ${file}:5:6`);
  });

  test.each(['dist/index.mjs', 'dist/index.cjs', 'src/a.ts', 'dist/@testwire/tools/src/a.ts'])(
    'in %s are ours only in a package of ours',
    (path) => {
      const [ours, theirs] = ['@testwire/tools', 'shop'].map((it) => join(packageNamed(it), path));
      const { trace } = thrownAt(`${ours}:1:1`, `${theirs}:2:2`, '/a.test.js:3:3');
      expect(trace?.file).toBe(theirs);
      expect(thrownAt(`${theirs}:1:1`, `${ours}:2:2`).diagnostics?.stack).toBe(`at ${theirs}:1:1`);
    },
  );
});
