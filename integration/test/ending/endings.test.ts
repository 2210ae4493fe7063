import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NODE_ENDINGS } from './endings';
import { COMMAND, folder, run, STUBS, write } from './programs';

writeFileSync(join(folder, 'cli.mjs'), "console.log('the command has run')");

test.each(NODE_ENDINGS)('%s exits with %i', async (source, status, output) => {
  const outcome = await run([write('ending.mjs', source)]);
  expect(outcome.stdout + outcome.stderr).toMatch(output);
  expect(outcome.status).toBe(status);
});

test('a post with no tool fails its file under testwire, and has a plan', async () => {
  const source = `const { ResultEvent, TestState } = require('@testwire/test-state');
    TestState.default().postEvent(new ResultEvent({ pass: false }))`;
  const { stdout } = await run([COMMAND, write('direct.mjs', source), '--format=json']);
  expect(JSON.parse(stdout).files).toMatchObject([
    { ok: false, exit: 1, problems: ['exited with code 1'] },
  ]);
});

test('an argv that was changed before the import names nothing to import', async () => {
  const open =
    'const open = setInterval(() => {}, 99); teardown(() => clearInterval(open)); pass()';
  writeFileSync(
    join(folder, 'early.mjs'),
    `process.argv.splice(1, 1); await import('./${write('open.mjs', open)}')`,
  );
  const { status, stdout } = await run(['early.mjs', join(folder, 'cli.mjs')]);
  expect([status, stdout]).toEqual([0, 'TAP version 13\nok 1\n1..1\n']);
});

test('a formatter loads, reads sources and compares lines among all the stubs', async () => {
  const source = `${STUBS.join('')}\ntest('x', () => equal('a\\nb', 'a\\nc')); // this line`;
  const { status, stdout } = await run([write('stubs.mjs', source)], {
    TESTWIRE_FORMATTER: 'pretty',
  });
  expect(stdout).toMatch(/\/\/ this line/);
  expect(stdout).toMatch(/- c\n.*\+ b\n/);
  expect(status).toBe(1);
});
