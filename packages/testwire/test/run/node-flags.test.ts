import { once } from 'node:events';
import { BIN, outcomeOf, Project, untilPrinted } from './project';

const SETUP = 'enum Ready { Yes = 7 }\n(globalThis as any).order = [Ready.Yes];';
const CHECK = `import { equal, is } from 'testwire';
  equal(globalThis.order, [7, 8]); is(typeof globalThis.gc, 'function');`;
const FILES = {
  'set up#/one.ts': SETUP,
  'node_modules/two/index.js': 'globalThis.order.push(8);',
  'a.test.mts': `enum Typed {}\n${CHECK}`,
  'b.test.mjs': CHECK,
};

test('--import and --node-arg reach JavaScript and TypeScript files, in order', async () => {
  const flags = ['--import', 'set up#/one.ts', '--import', 'two', '--node-arg', '--expose-gc'];
  const { code, files } = await new Project(FILES).json(flags);
  expect([code, files.map(({ tests }) => tests.length)]).toEqual([0, [2, 2]]);
});

test('so do their settings', async () => {
  const testwire = { import: ['./set up#/one.ts', 'two'], nodeArgs: '--expose-gc' };
  const project = new Project({ ...FILES, 'package.json': JSON.stringify({ testwire }) });
  expect((await project.json()).code).toBe(0);
});

test.each(['./setup', 'test/setup.ts'])(
  '--import %s, which is missing, is refused',
  async (name) => {
    const { code, stderr } = await new Project(FILES).run(['--import', name]);
    expect([code, stderr]).toEqual([
      2,
      `testwire: Cannot import "${name}": there is no such file.\n`,
    ]);
  },
);

test('--inspect-brk tells how to attach, and outlasts every timeout', async () => {
  const project = new Project({
    'a.test.mts': `import { test } from 'testwire'; enum Typed { A }
      console.log('before any test'); debugger;
      test('stops', { timeout: 1 }, async () => { await null; debugger; });`,
  });
  const run = project.start(['--inspect-brk=0', '--timeout', '1ms', 'a.test.mts']);
  const [, port] = await untilPrinted(run.stderr, /ws:\/\/127\.0\.0\.1:(\d+)/);
  const client = project.startNode(['inspect', `127.0.0.1:${port}`]);
  const printed = untilPrinted(run.stdout, /before any test/);
  for (let stops = 0; stops < 3; stops++) {
    await untilPrinted(client.stdout, /break (?:in|on start)/i);
    if (stops === 1) await printed;
    client.stdin?.write('cont\n');
  }
  await untilPrinted(run.stderr, /Waiting for the debugger to disconnect/);
  client.kill();
  expect((await once(run, 'close'))[0]).toBe(0);
});

test('--help shows the options of run', async () => {
  const { stdout } = await outcomeOf(new Project({}).startNode([BIN, '--help']));
  expect(stdout).toMatch(/Commands:.*Options of run:.*--grep.*--jobs/s);
});
