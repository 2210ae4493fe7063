import { join } from 'node:path';
import fc from 'fast-check';
import { project, runAlike } from './both-modes';

const numRuns = Number(process.env.TESTWIRE_SEQUENCES ?? 4);
const seed = Number(process.env.TESTWIRE_SEED ?? 1207);
jest.setTimeout(120_000);

/** Every file begins by looking for what another may have left. */
const HEAD = `import { afterAll, afterEach, beforeAll, describe, done, fail, is, ok, pass, plan, teardown, test } from 'testwire';
import fs from 'node:fs';
import { cart } from './cart.mjs';
await test('starts afresh', () => {
  is(cart.push('item'), 1);
  is([globalThis.leak, process.env.LEAK, [].leak, fs.leak, process.exitCode].join(''), '');
  is(process.listenerCount('SIGUSR2'), 0);
  ok(Date.now() > 0 && fs.existsSync('node_modules'));
});
`;

/** Statements, each with whether a file that has it can still pass. */
const KINDS: Record<string, [source: string, passes: boolean][]> = {
  clean: [
    ["test('passes', () => pass());", true],
    ["test('fails', () => is(1, 2));", false],
    ["test('prints', () => console.log('a line'));", true],
    ["describe('group', () => { beforeAll(() => {}); test('inner', () => {}); });", true],
    [
      "afterAll(() => pass('after all')); afterEach(() => pass('after each')); test('x', () => {});",
      true,
    ],
    ["teardown(async () => { await fs.promises.stat('.'); pass('torn down'); });", true],
  ],
  dirty: [
    ['globalThis.leak = 1;', true],
    ["process.env.LEAK = '1';", true],
    ['Array.prototype.leak = 1;', true],
    ['fs.leak = 1;', true],
    ['Date.now = () => 0;', true],
    ["process.on('SIGUSR2', () => {});", true],
    ["teardown(() => process.chdir('/'));", true],
    ["setTimeout(() => fail('never'), 20_000).unref();", true],
  ],
  crashing: [
    ["throw new Error('at the top');", false],
    ["test('exits', () => process.exit(0));", false],
    ["process.kill(process.pid, 'SIGKILL');", false],
    ['process.exitCode = 3;', false],
    ["test('hangs', () => new Promise(() => {}));", false],
    ['await new Promise(() => {});', false],
  ],
  late: [
    ["setTimeout(() => fail('late'), 30);", false],
    ["setTimeout(() => { throw new Error('late'); }, 30);", false],
    ["teardown(() => void setTimeout(() => fail('after the teardown'), 30));", false],
    ["teardown(() => void fs.stat('.', () => fail('after the request')));", false],
    ["process.on('exit', () => fail('at the exit'));", false],
    ["process.once('beforeExit', () => pass('before the exit'));", true],
  ],
};

const { clean = [], ...others } = KINDS;
const file = fc.tuple(
  fc.constantFrom(...clean),
  fc.oneof(...Object.values({ clean, ...others }).map((kind) => fc.constantFrom(...kind))),
);
const sequences = fc.sample(fc.array(file, { minLength: 10, maxLength: 10 }), {
  numRuns,
  seed,
  unbiased: true,
});

test.each(sequences.map((files) => [files]))(
  'sequence %# is judged alike in both modes',
  async (files) => {
    const sources = files.map(([[first], [second]], at) => [
      `${at}.mjs`,
      `${HEAD}${first}\n${second}`,
    ]);
    const root = project({ 'cart.mjs': 'export const cart = [];', ...Object.fromEntries(sources) });
    const { verdicts, processes } = await runAlike(sources.map(([name]) => join(root, `${name}`)));
    expect(verdicts).toEqual(files.map((parts) => parts.every(([, passes]) => passes)));
    expect(processes.at(-1)).toBeLessThan(files.length);
  },
);
