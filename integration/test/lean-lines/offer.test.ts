import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEAN_VARIABLE } from '@testwire/harness-fact';
import { COMMAND, folder, run, write } from '../ending/programs';

jest.setTimeout(120_000);

const OWN_ID = String(process.pid);
const cart = write('cart.mjs', "test('adds', () => { is(1, 1, 'one') });");

/** The lines that are no `T2_` lines, of a program that takes this process for its harness. */
async function leanLinesOf(offer: object): Promise<string[]> {
  const { stdout, status } = await run([cart], { TESTWIRE_HARNESS_PID: OWN_ID, ...offer });
  expect(status).toBe(0);
  expect(stdout).toContain('"one"');
  return stdout.split('\n').filter((line) => line && !line.startsWith('T2_'));
}

test('a program writes lean lines when its harness offers to read them', async () => {
  expect(await leanLinesOf({ [LEAN_VARIABLE]: OWN_ID })).toHaveLength(5);
});

test.each([
  ['makes no offer', {}],
  ['only passes on the offer of another', { [LEAN_VARIABLE]: String(process.ppid) }],
])('it writes full facts for a harness that %s', async (_title, offer) => {
  expect(await leanLinesOf(offer)).toEqual([]);
});

test('the harness makes the offer', async () => {
  const file = write('offered.mjs', `is(process.env.${LEAN_VARIABLE}, String(process.ppid));`);
  expect(await run([COMMAND, file])).toMatchObject({ status: 0 });
});

test('it still reads a program of the first release, which ignores the offer', async () => {
  const facts = JSON.stringify(readFileSync(join(__dirname, 'first-release.facts'), 'utf8'));
  const source = `process.stdout.write(${facts}.replace(/(?<="sender":)\\d+/, process.pid));`;
  writeFileSync(join(folder, 'old.cjs'), source);
  const { stdout, status } = await run([COMMAND, 'old.cjs', '--format=json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).files[0]).toMatchObject({
    problems: [],
    tests: [
      { name: 'adds', ok: true, tests: [{ name: 'one', ok: true }] },
      { name: 'rounds', ok: false, tests: [{ name: 'two', ok: false }] },
    ],
  });
});

test('a file that waits on disk is reported as it is without lean lines', async () => {
  const file = write(
    'many.mjs',
    `for (let n = 0; n < 4000; n++) test('test "' + n, () => { pass('é\\n' + n); pass() });
    test('outer', () => { test('inner', { todo: 'later' }, () => { fail('wrong') }); pass('last') });`,
  );
  writeFileSync(join(folder, 'decline.cjs'), `delete process.env.${LEAN_VARIABLE};`);
  // An attempt that may be retried waits.
  const [direct, waiting, full] = await Promise.all([
    run([COMMAND, file, '--format=json']),
    run([COMMAND, file, '--format=json', '--retry=1']),
    run([COMMAND, file, '--format=json'], { NODE_OPTIONS: '--require ./decline.cjs' }),
  ]);
  expect(JSON.parse(full.stdout).files[0].tests).toHaveLength(4001);
  expect(direct).toEqual(full);
  expect(waiting).toEqual(full);
});

test('a pass keeps the fields of a handler while its file waits on disk', async () => {
  const file = write(
    'edited.mjs',
    `const { TestState } = await import('@testwire/test-state');
    for (let n = 0; n < 20000; n++) pass();
    TestState.default().addEarlyHandlers({ acceptEvent(event) { event.owner = 'billing' } });
    pass('edited');`,
  );
  const { stdout } = await run([COMMAND, file, '--format=facts', '--retry=1']);
  expect(stdout.match(/"name":"edited".*/g)).toEqual(['"name":"edited","owner":"billing"}}']);
});
