import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestEvent } from '@testwire/events';
import { type FileEnding, FileReader, readFiles } from '@testwire/harness';
import { TestState } from '@testwire/test-state';
import { Recorder, read } from './recorder';

const folder = mkdtempSync(join(tmpdir(), 'testwire-read-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test.each([
  ['', ['no tests ran and no plan was given', 'the output is empty']],
  [
    'hello\n',
    ['output line 1: no tests ran and no plan was given', 'no line of the output is TAP'],
  ],
  ['ok\nok\n', ['output line 2: ran 2 tests but gave no plan']],
  ['# c\n1..2\nok\n', ['output line 2: planned 2 tests but ran 1']],
  ['1..1\nok\n1..1\n', ['output line 3: a second plan; the first is on output line 1']],
  ['ok\n1..2\nok\n', ['output line 3: a test follows the closing plan on output line 2']],
  ['1..2\nok 2\nok 2\n', ['output line 3: test number 2 is used again']],
  ['1..2\nok 3\nok 2\n', ['output line 2: test number 3 is outside the plan of 2 tests']],
  [
    '1..1\n# Subtest: g\n    ok\n',
    ['output line 3: the subtest "g" never ended', 'output line 1: planned 1 test but ran 0'],
  ],
  [
    '    not ok\n    1..1\nok - g\n1..1\n',
    ['output line 3: "g" is reported as ok, but a test inside it failed'],
  ],
  [
    '    1..2\n    ok\nok - g\n1..1\n',
    [
      'output line 3: "g" is reported as ok, but it failed (output line 1: planned 2 tests but ran 1)',
    ],
  ],
  ['    ok\n    Bail out! down\n', ['output line 2: Bail out!  down']],
  [
    'ok\n50%1..1\n',
    [
      'output line 2: ran 1 test but gave no plan',
      'output line 2 ends in 1..1; was a newline missing before it?',
    ],
  ],
  [
    'ok 1 - a1..1\n',
    [
      'output line 1: ran 1 test but gave no plan',
      'output line 1 ends in 1..1; was a newline missing before it?',
    ],
  ],
  [
    '1..1\n...not ok 1\n',
    [
      'output line 1: planned 1 test but ran 0',
      'output line 2 holds "not ok 1"; was a newline missing before it?',
    ],
  ],
  ['not ok\n1..1\n', []],
])('%j fails, and says why', async (text, problems) => {
  expect(await read(text)).toMatchObject({ ok: false, problems });
});

test('a todo excuses all that is wrong inside it', async () => {
  const text = '        not ok\n    ok - inner\n    1..1\nok - outer # TODO\n1..1\n';
  expect(await read(text)).toMatchObject({ ok: true, problems: [] });
});

test('skip-all is a skip of the file, unless the file fails', async () => {
  expect((await read('1..0 # SKIP no oven\n')).files).toMatchObject([
    { pass: true, skip: 'no oven' },
  ]);
  expect((await read('1..0 # SKIP\nok\n')).files).toMatchObject([{ pass: false, skip: undefined }]);
});

describe('readFiles', () => {
  test('goes on after a bail-out and after a limit', async () => {
    const paths = [
      saved('a', 'Bail out! x\n'),
      saved('b', `${'\t'.repeat(300)}ok\n`),
      saved('c', 'ok\n1..1'),
    ];
    const { files, recorder } = await read(paths);
    expect(files).toMatchObject([
      { name: paths[0], pass: false, diagnostics: { bail: 'x' } },
      {
        pass: false,
        diagnostics: { problems: expect.arrayContaining([expect.stringContaining('256')]) },
      },
      { pass: true, diagnostics: { problems: [], exit: null, signal: null, bail: null } },
    ]);
    expect(recorder.events[1]).toMatchObject({ metadata: { files: true } });
    expect(recorder.events.at(-1)).toMatchObject({ eventType: 'testEnd', nested: 0 });
  });

  test.each([
    [[join(folder, 'absent')], undefined, 'FILE_NOT_READABLE'],
    [[folder], undefined, 'FILE_NOT_READABLE'],
    [['-', '-'], undefined, 'INVALID_ARGUMENT'],
    [['-'], 'morse', 'UNKNOWN_ENCODING'],
  ])('refuses %j in %s before it posts anything', async (paths, encoding, code) => {
    const recorder = new Recorder();
    await expect(readFiles(paths, { encoding, formatters: [recorder] })).rejects.toMatchObject({
      code,
    });
    expect(recorder.events).toEqual([]);
  });

  test('fails an input that breaks off with an error', async () => {
    function* stdin() {
      yield 'ok\n1..1\n';
      throw new Error('unplugged');
    }
    const { lastResult } = await readFiles([], { stdin: stdin(), formatters: [] });
    expect(lastResult?.diagnostics?.problems).toEqual(['cannot be read to its end: unplugged']);
  });

  test("finishes the stream before it throws a handler's error", async () => {
    const recorder = new Recorder();
    const broken = {
      acceptEvent({ eventType }: TestEvent) {
        if (eventType === 'result') throw new Error('broken');
      },
    };
    const reading = readFiles([], { stdin: ['ok\n1..1\n'], formatters: [broken, recorder] });
    await expect(reading).rejects.toThrow('broken');
    expect(recorder.events.at(-1)).toMatchObject({ eventType: 'testEnd', nested: 0 });
  });
});

describe('FileReader', () => {
  function summaryOf(text: string, ending?: FileEnding, state?: TestState) {
    const reader = new FileReader({ name: 'a.t', state });
    reader.write(text);
    return reader.end(ending);
  }

  test.each([
    [{ exit: 3 }, ['exited with code 3']],
    [
      { exit: null, signal: 'SIGKILL', problems: ['timed out'] },
      ['timed out', 'killed by SIGKILL'],
    ],
  ])('fails a passing stream that ends with %j', (ending, problems) => {
    expect(summaryOf('1..0\n', ending)).toMatchObject({ ok: false, problems });
  });

  test.each([
    ['ok - a\nok\n', 'test 2'],
    ['ok - a\n# Subtest: g\n', 'g'],
    ['# Subtest: g\n    # Subtest: h\n        ok - a\n', 'g > h > a'],
    ['# Subtest: g\n    ok - a\n    1..1\nok - g\n', 'g'],
  ])('knows the last test of %j', (text, lastTest) => {
    expect(summaryOf(text).lastTest).toBe(lastTest);
  });

  test('lists the failures that count, and the bail-out', () => {
    const group = (closing: string) => `    not ok - a\n    1..1\nnot ok - ${closing}\n`;
    expect(summaryOf(`${group('g') + group('h # TODO')}Bail out! down\n`)).toMatchObject({
      failures: ['g > a'],
      bail: 'down',
    });
  });

  test('closes the file with how it ended', () => {
    const state = TestState.create({ replay: true, formatters: [] });
    const ending = {
      exit: 0,
      flaky: true,
      attempts: [{ problems: [], failures: ['a'] }],
      warnings: ['leaks'],
    };
    summaryOf('ok\n1..1\n', { ...ending, durationMs: 12 }, state);
    expect(state.history.lastResult).toMatchObject({
      name: 'a.t',
      pass: true,
      durationMs: 12,
      diagnostics: ending,
    });
  });
});
