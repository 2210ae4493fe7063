import { join } from 'node:path';
import type { TestEvent } from '@testwire/events';
import { Harness } from '@testwire/harness';
import { project } from './project';
import { PASSING, runFiles } from './run-files';

const NODE = [process.execPath, '--test-reporter=tap'];
const TYPESCRIPT = [
  process.execPath,
  ...(process.version.startsWith('v20.') ? ['--expose-internals'] : []),
  '--require',
  expect.stringMatching(/loader\.cjs$/),
  '--enable-source-maps',
  NODE[1],
];

function commandLine(file: string, source: string, options = {}): string[] {
  const directory = project({ [file]: source });
  const { program, args } = new Harness({ directory, ...options }).commandFor(file);
  return [program, ...args];
}

test.each([
  ['a.js', '', NODE],
  ['a.mjs', '#!/usr/bin/env -S node --expose-gc\n', [...NODE, '--expose-gc']],
  ['a', '#!/usr/local/bin/node\n', NODE],
  ['a.ts', '', TYPESCRIPT],
  ['a.cts', '#!/usr/bin/env ts-node\n', TYPESCRIPT],
  ['a.ts', '#!/usr/bin/env -S deno run -A\n', ['deno', 'run', '-A']],
  ['a.t', '', ['perl']],
  ['a.pl', '', ['perl']],
  ['a.t', '#!/opt/perl -wT\n', ['perl', '-T']],
  ['a.t', '#!/bin/sh\n', ['/bin/sh']],
  ['a.sh', '', ['sh']],
  ['a.sh', '\uFEFF#! /bin/bash -e\r\n', ['/bin/bash', '-e']],
  ['a.sh', '#!/usr/bin/env -S A=1 bash\n', ['/usr/bin/env', '-S', 'A=1', 'bash']],
  ['a.bats', '', ['bats', '--tap']],
  ['a.bats', '#!/usr/bin/env bats\n', ['bats', '--tap']],
  ['a.py', '', ['python3']],
  ['a.rb', '#!/usr/bin/env ruby\n', ['ruby']],
])('chooses the interpreter of %s that starts with %j', (file, source, expected) => {
  expect(commandLine(file, source)).toEqual([...expected, file]);
});

test.each([
  ['ruby  -w', ['ruby', '-w', 'a.js', '-x']],
  [
    `"my ruby" -e 'a "b"' '' c\\ d $HOME`,
    ['my ruby', '-e', 'a "b"', '', 'c d', '$HOME', 'a.js', '-x'],
  ],
  ['C:\\bin\\ruby', ['C:\\bin\\ruby', 'a.js', '-x']],
  [
    '"\\\\host\\my bin\\ruby" -I"C:\\lib\\"',
    ['\\\\host\\my bin\\ruby', '-IC:\\lib\\', 'a.js', '-x'],
  ],
  ["ruby\t*.rb #1 a|b it\\'s", ['ruby', '*.rb', '#1', 'a|b', "it's", 'a.js', '-x']],
  ['', ['./a.js', '-x']],
])('exec %j overrides it', (exec, expected) => {
  expect(commandLine('a.js', '', { exec, args: ['-x'] })).toEqual(expected);
});

test('no file name is read as a switch or by a shell', async () => {
  const script = "console.log('1..1\\nok 1')";
  const { files } = await runFiles({
    '--version.js': script,
    '-c.sh': PASSING,
    '+x.sh': PASSING,
    'a b; exit 3 #.sh': PASSING,
    '$(exit 3)`exit 3`\'"\n.js': script,
    '-run me*': `#!/bin/sh\n${PASSING}`,
  });
  expect(files.map(({ ok }) => ok)).toEqual(Array(6).fill(true));
});

test('a program gets its arguments, the environment and no input', async () => {
  const names = [
    'HARNESS_ACTIVE',
    'PERL5LIB',
    'TESTWIRE_FORMATTER',
    'TB2_FORMATTER_CLASS',
    'NODE_TEST_CONTEXT',
  ];
  const { file, directory } = await runFiles(
    { 'a.sh': `cat; echo "$2|${names.map((name) => `$${name}`).join('|')}|$PWD"; ${PASSING}` },
    {
      args: ['-x', 'a b'],
      include: ['lib'],
      env: Object.fromEntries(names.map((name) => [name, 'x'])),
    },
  );
  expect(file.output).toEqual([`stdout: a b|1|${join(directory, 'lib')}:x||||${directory}`]);
});

test.each([
  ['a.rb', '#!/usr/bin/env no-such-ruby\n', /interpreter "no-such-ruby" was not found/],
  ['a.sh', '#!/no/such/shell\n', /interpreter "\/no\/such\/shell" was not found/],
  ['a.txt', 'ok', /not executable.*--exec/],
])('%s fails alone, and says why it cannot run', async (name, source, problem) => {
  const { files } = await runFiles({ [name]: source, 'b.sh': PASSING }, { jobs: 1 });
  expect(files).toMatchObject([
    { ok: false, exit: null, problems: expect.arrayContaining([expect.stringMatching(problem)]) },
    { ok: true },
  ]);
});

test('output is read in the encoding given', async () => {
  const source = "printf '1..1\\nok 1 - caf\\351\\n'";
  const { file } = await runFiles({ 'a.sh': source }, { encoding: 'latin1' });
  expect(file.tests).toEqual(['café']);
});

test('a node:test file is asked for TAP', async () => {
  const { file } = await runFiles({
    'a.mjs':
      "import { test } from 'node:test'; test('one', () => {}); test('two', () => { throw 1; });",
  });
  expect(file).toMatchObject({ ok: false, exit: 1, tests: ['one', 'two'] });
});

test('a node:test file in TypeScript reports the places of its source', async () => {
  const lines: unknown[] = [];
  const acceptEvent = ({ causesFail, nested, trace }: TestEvent): void => {
    if (causesFail && nested === 1) lines.push(trace?.line);
  };
  const source =
    "import { test } from 'node:test';\nenum A { B }\ntest('a', () => { throw A.B; });";
  await runFiles({ 'a.mts': source }, { formatters: [{ acceptEvent }] });
  expect(lines).toEqual([3]);
});

test('a script can write to /dev/stderr, which stays apart from its TAP', async () => {
  const { file } = await runFiles({ 'a.sh': `set -e; echo not ok > /dev/stderr; ${PASSING}` });
  expect(file).toMatchObject({ ok: true, output: ['stderr: not ok'] });
});

test.each([
  ['a FIFO', process.env.PATH],
  ['a socket', '/no/mkfifo/here'],
])('merge keeps the order of the two streams, through %s', async (_pipe, path) => {
  const lines = Array.from(
    { length: 200 },
    (_, at) => `echo ok ${at + 1} - ${at} >&${(at % 2) + 1}`,
  );
  const { PATH } = process.env;
  process.env.PATH = path;
  try {
    const source = `#!/bin/sh\necho 1..200\n${lines.join('\n')}`;
    const { file } = await runFiles({ 'a.sh': source }, { merge: true });
    expect(file).toMatchObject({ ok: true, tests: lines.map((_, at) => String(at)) });
  } finally {
    process.env.PATH = PATH;
  }
});
