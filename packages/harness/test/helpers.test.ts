import { runDescriptionOf } from '@testwire/events';
import { Harness, type HarnessOptions } from '@testwire/harness';
import { emptyFiles, project } from './project';
import { PASSING, runIn } from './run-files';

const TAP = "console.log('1..1\\nok 1');";

/** Finds and runs. Whatever the language, a file passes if it says `PASS`, and is silent if not. */
async function findAndRun(
  sources: Record<string, string>,
  options: HarnessOptions = {},
  paths: string[] = [],
) {
  const script = `if grep -q PASS "$0"; then ${PASSING}; fi`;
  const commandFor = (file: string) => ({ program: 'sh', args: ['-c', script, file] });
  const harness = new Harness({ directory: project(sources), commandFor, ...options });
  const [helpers, failed]: [string[], string[]] = [[], []];
  const acceptEvent = (event): void => {
    helpers.push(...(runDescriptionOf(event).helpers ?? []));
    if (event.fileOutcome?.ok === false) failed.push(event.name);
  };
  const { ok } = await harness.run(harness.find(paths), { formatters: [{ acceptEvent }] });
  return { ok, helpers, failed: failed.sort() };
}

test.each([
  ['test/a.test.js', "require('./helper')", 'test/helper.js'],
  ['test/a.js', "import { x } from './helper.mjs'", 'test/helper.mjs'],
  ['src/a.test.ts', "import '../test/helper.js'", 'test/helper.ts'],
  ['test/a.test.js', "await import('./support')", 'test/support/index.js'],
  ['test/unit/a.test.js', "require('..')", 'test/index.js'],
  ['test/a.test.ts', "import '@/test/test-utils'", 'test/test-utils.ts'],
  ['test/a.test.js', "fork(join(__dirname, 'bin', 'child'))", 'test/bin/child.js'],
  ['test/a.test.js', "spawn('sh', [join(here, 'child.sh')])", 'test/bin/child.sh'],
  ['test/a.sh', '. ./lib.sh', 'test/lib.sh'],
  ['test/a.sh', 'source "$(dirname "$0")/test-lib.sh"', 'test/test-lib.sh'],
  ['test/a.bats', 'load test_helper', 'test/test_helper.sh'],
  ['t/a.t', 'do "$FindBin::Bin/common.sh";', 't/common.sh'],
  ['test/a.py', 'from support.db import connect', 'test/support/db.py'],
  ['test/a.py', 'from . import (one,\n two)', 'test/two.py'],
  ['test/a.py', '', 'test/conftest.py'],
])('%s with «%s» makes %s a helper', async (name, source, helper) => {
  const run = await findAndRun({ [name]: `${source}\nPASS`, [helper]: '' });
  expect(run).toEqual({ ok: true, helpers: [helper], failed: [] });
});

test.each([
  ['nothing refers to it', '', 'test/helper.js'],
  ['only a comment does', "// require('./helper.js')", 'test/helper.js'],
  ['a test has its name', "test('helper', () => {})", 'test/helper.js'],
  ['a package has its name', "require('helper')", 'test/helper.js'],
  ['another of its name is meant', "require('../lib/util.js')", 'test/lib/util.js'],
  ['it is named like a test', "require('./b.test.js')", 'test/b.test.js'],
  ['it is named like a test by a prefix', "require('./test-cart.js')", 'test/test-cart.js'],
])('a silent file fails if %s', async (_title, source, silent) => {
  const sources = { 'test/a.test.js': `${source}\nPASS`, ...emptyFiles(silent, 'lib/util.js') };
  expect(await findAndRun(sources)).toEqual({ ok: false, helpers: [], failed: [silent] });
});

test('a helper may serve another, but two that only serve each other are none', async () => {
  const run = await findAndRun({
    'test/a.bats': 'load shared\nPASS',
    'test/shared.bash': '. "$DIR/one.sh"',
    'test/one.sh': '. ./two.sh',
    'test/two.sh': '',
    'test/x.js': "require('./y')",
    'test/y.js': "require('./x')",
  });
  expect(run.helpers).toEqual(['test/one.sh', 'test/two.sh']);
  expect(run.failed).toEqual(['test/x.js', 'test/y.js']);
});

test.each<[Record<string, string>, HarnessOptions, boolean]>([
  [{}, { imports: ['./test/setup.js'] }, true],
  [{}, { nodeArgs: ['--require=./test/setup.js'] }, true],
  [{ '.mocharc.yml': 'require: test/setup.js' }, {}, true],
  [{ 'package.json': '{"scripts":{"test":"tape -r ./test/setup test/*.js"}}' }, {}, true],
  [{ 'package.json': '{"scripts":{"pretest":"node test/setup.js"}}' }, {}, true],
  [{ 'package.json': '{"scripts":{"test":"node test/setup.js"}}' }, {}, false],
])('the settings %j and options %j make a helper: %s', async (settings, options, isHelper) => {
  const run = await findAndRun({ 'test/a.js': 'PASS', 'test/setup.js': '', ...settings }, options);
  expect([run.ok, run.helpers.length]).toEqual([isHelper, Number(isHelper)]);
});

describe('test/helper.js', () => {
  const sources = {
    'test/a.test.js': `require('./helper'); ${TAP} 'PASS'`,
    'test/b.test.js': `${TAP} 'PASS'`,
    'test/helper.js': '',
  };
  const passed = { ok: true, helpers: ['test/helper.js'], failed: [] };
  const asUsual = { commandFor: undefined };

  test.each<HarnessOptions>([
    { jobs: 1, live: true },
    { jobs: 1, ...asUsual },
    { jobs: 1, bail: true, retries: 2 },
    { shard: { index: 3, count: 3 } },
    { exclude: ['a.test.js'] },
  ])('is a helper with %j', async (options) => {
    expect(await findAndRun(sources, options)).toEqual(passed);
  });

  test('is a helper when a glob finds it', async () => {
    expect(await findAndRun(sources, {}, ['test/*.js'])).toEqual(passed);
  });

  test('is no pass alone', async () => {
    expect(await findAndRun(sources, {}, ['test/h*.js'])).toEqual({ ...passed, ok: false });
  });

  test.each(['console.log(1)', 'console.error(1)', 'process.exit(1)'])(
    'fails after %s',
    async (source) => {
      const run = await findAndRun({ ...sources, 'test/helper.js': source }, asUsual);
      expect([run.helpers, run.failed.at(-1)]).toEqual([[], 'test/helper.js']);
    },
  );

  test('fails if it is named, or was not found at all', async () => {
    const named = await findAndRun(sources, {}, ['test', 'test/helper.js']);
    expect(named.failed).toEqual(['test/helper.js']);
    const { file } = await runIn(project(sources), ['test/helper.js', 'test/a.test.js'], {
      jobs: 1,
    });
    expect(file).toMatchObject({ name: 'test/helper.js', ok: false });
  });
});
