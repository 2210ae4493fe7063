import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { FAILING, PASSING, Project } from '../run/project.js';
import { checks, WatchedProject, waitsThen } from './watched-project.js';

const ONE = 'module.exports = 1;';
const TWO = 'module.exports = 2;';
const BOTH = ['a.test.js', 'b.test.js'];
const GREEN = 'All files pass';

/** `a.test.js` needs `a.js` to be 1, and `b.test.js` needs the same of `b.js`. */
async function watchPair(files: Record<string, string> = {}, args: string[] = []) {
  const project = new WatchedProject({
    'a.js': ONE,
    'b.js': ONE,
    'a.test.js': checks(`require('./a.js') === 1`),
    'b.test.js': checks(`require('./b.js') === 1`),
    ...files,
  }).watch(args);
  await project.round();
  return project;
}

describe('a change to a module', () => {
  it('reruns only the files that loaded it, however they did', async () => {
    const project = await watchPair({
      'deep.mjs': 'export default 1;',
      'shallow.mjs': `export { default } from './deep.mjs';`,
      'late.mjs': 'export default 1;',
      'data.json': '1',
      'typed.ts': 'export const one: number = 1;',
      'evicted.js': ONE,
      'esm.test.mjs': `import one from './shallow.mjs';
        import data from './data.json' with { type: 'json' };
        ${checks(`one === data && (await import('./late.mjs')).default === 1`)}`,
      'esm.test.mts': `import * as typed from './typed.js'; ${checks('typed')}`,
      'cjs.test.ts': `import { test, is } from 'testwire'; import { one } from './typed';
        test('one', () => { is(one, 1); });`,
      'evict.test.js': `require('./evicted.js'); delete require.cache[require.resolve('./evicted.js')];
        ${checks('true')}`,
    });
    const users = {
      'a.js': ['a.test.js'],
      'b.test.js': ['b.test.js'],
      'deep.mjs': ['esm.test.mjs'],
      'late.mjs': ['esm.test.mjs'],
      'data.json': ['esm.test.mjs'],
      'typed.ts': ['cjs.test.ts', 'esm.test.mts'],
      'evicted.js': ['evict.test.js'],
    };
    for (const [name, ran] of Object.entries(users)) {
      const round = await project.edit(name, `${project.read(name)}\n`);
      expect({ name, ...round }).toMatchObject({ name, ran, status: GREEN });
    }
  });

  it('follows what a test loads now', async () => {
    const project = await watchPair();
    await project.edit('a.test.js', checks(`require('./b.js') === 1`));
    expect((await project.edit('b.js', TWO)).ran).toEqual(BOTH);
  });

  it('names the file that still fails after another has passed', async () => {
    const project = await watchPair({ 'b.js': TWO });
    expect(await project.edit('a.js', `${ONE}\n`)).toMatchObject({
      ran: ['a.test.js'],
      status: 'Failing, 1 of 2 files: b.test.js',
    });
    expect(await project.quit()).toBe(1);
  });

  it('also reruns the programs that may have loaded it unseen', async () => {
    const project = await watchPair({
      'shell.test.sh': PASSING,
      'killed.test.js': `process.kill(process.pid, 'SIGKILL');`,
      'spawn.test.js': checks(`require('node:child_process').spawn(process.execPath, ['a.js'])`),
      'sync.test.mjs': `import { execFileSync } from 'node:child_process';
        ${checks(`execFileSync(process.execPath, ['a.js'])`)}`,
      'worker.test.js': checks(`new (require('node:worker_threads').Worker)('./a.js')`),
    });
    expect((await project.edit('a.js', TWO)).ran).toEqual([
      'a.test.js',
      'killed.test.js',
      'shell.test.sh',
      'spawn.test.js',
      'sync.test.mjs',
      'worker.test.js',
    ]);
    expect((await project.edit('shell.test.sh', FAILING)).ran).toEqual(['shell.test.sh']);
  });

  it('survives a syntax error, and a module that is missing until it is written', async () => {
    const project = await watchPair({
      'm.mjs': 'export default 1;',
      'm.test.mjs': `import one from './m.mjs'; ${checks('one === 1')}`,
    });
    const failing = { ran: ['m.test.mjs'], status: 'Failing, 1 of 3 files: m.test.mjs' };
    expect(await project.edit('m.mjs', 'export default (;')).toMatchObject(failing);
    expect(await project.edit('m.mjs', `export { default } from './n.mjs';`)).toMatchObject(
      failing,
    );
    expect((await project.edit('n.mjs', 'export default 1;')).status).toBe(GREEN);
    expect(await project.edit('n.mjs', 'export default 2;')).toMatchObject(failing);
  });

  it('survives saves by rename, and takes no editor file for a change', async () => {
    const project = await watchPair();
    for (const content of [TWO, ONE]) {
      project.write('.a.js.swp', content);
      project.write('a.js.new', content);
      project.rename('a.js.new', 'a.js');
      expect((await project.round()).ran).toEqual(['a.test.js']);
    }
    project.rename('a.js', 'a.js~');
    expect(await project.edit('a.js', TWO)).toMatchObject({
      ran: ['a.test.js'],
      status: 'Failing, 1 of 2 files: a.test.js',
    });
  });

  it('is not lost during a run', async () => {
    const project = new WatchedProject({
      'a.js': ONE,
      'a.test.js': waitsThen(`require('./a.js') === 1`),
    }).watch();
    await project.waitFor('.git/started');
    project.write('a.js', TWO);
    project.write('.git/go', '');
    await project.until(/Failing, 1 of 1 file: a.test.js/);
    expect(await project.quit()).toBe(1);
  });

  it('is seen in an ignored folder, also after a clean build, and outside the project', async () => {
    const linked = new Project({ 'package.json': '{}', 'index.js': ONE });
    const project = new WatchedProject({
      '.gitignore': 'dist\n',
      'dist/a.js': ONE,
      'a.test.js': checks(`require('./dist/a.js') === 1`),
      'b.test.js': checks(`require('linked') === 1`),
    });
    project.link('linked', linked.folder);
    await project.watch().round();
    project.write('dist/unused.js', ONE);
    project.write('node_modules/unused/index.js', ONE);
    linked.write('index.js', TWO);
    expect((await project.round()).ran).toEqual(['b.test.js']);
    project.remove('dist');
    expect((await project.round()).status).toBe('Failing, 2 of 2 files: a.test.js, b.test.js');
    expect((await project.edit('dist/a.js', ONE)).status).toBe('Failing, 1 of 2 files: b.test.js');
  });
});

describe('a helper among the tests', () => {
  it('reruns its users, and does not fail', async () => {
    const project = await watchPair({
      'test/helper.js': ONE,
      'test/c.test.js': checks(`require('./helper.js') === 1`),
    });
    const round = await project.edit('test/helper.js', `${ONE}\n`);
    expect(round).toMatchObject({ ran: ['test/c.test.js'], status: GREEN });
  });

  it('stops failing once a test refers to it', async () => {
    const project = await watchPair();
    expect((await project.edit('test/helper.js', ONE)).status).toMatch(/^Failing/);
    const round = await project.edit('a.test.js', checks(`require('./test/helper.js') === 1`));
    expect(round).toMatchObject({ ran: ['a.test.js'], status: GREEN });
  });

  it('may be all that runs', async () => {
    const project = await watchPair({
      'c.test.sh': `${PASSING}; test ! -f test/lib.sh || . test/lib.sh`,
    });
    expect(await project.edit('test/lib.sh', 'x=1')).toMatchObject({ ran: [], status: GREEN });
  });

  it('reruns every file if its users are not known', async () => {
    const project = new WatchedProject({
      't/lib.sh': 'x=ok',
      't/a.sh': '. t/lib.sh; echo 1..1; echo $x',
    });
    await project.watch().round();
    const { status } = await project.edit('t/lib.sh', 'x="not ok"');
    expect(status).toBe('Failing, 1 of 2 files: t/a.sh');
  });
});

describe('other changes', () => {
  it('reruns all for a file that no test loaded, each time', async () => {
    const project = await watchPair({ 'fixture.txt': '' });
    for (const content of ['1', '2', '3'])
      expect((await project.edit('fixture.txt', content)).ran).toEqual(BOTH);
  });

  it('picks up new, renamed and deleted tests', async () => {
    const project = await watchPair();
    expect((await project.edit('new/c.test.sh', FAILING)).ran).toEqual(['new/c.test.sh']);
    project.rename('new/c.test.sh', 'd.test.sh');
    await project.until(/Failing, 1 of 3 files: d.test.sh\n.*\n/);
    project.remove('d.test.sh');
    expect(await project.round()).toMatchObject({ ran: [], status: GREEN });
    expect(await project.quit()).toBe(0);
  });

  it('goes on with the other named files when one is deleted', async () => {
    const project = await watchPair({ 'b.js': TWO }, BOTH);
    project.remove('b.test.js');
    expect((await project.round()).status).toBe(GREEN);
  });

  it('watches a named folder outside the project', async () => {
    const other = new Project({ 't/a.sh': PASSING });
    const project = new WatchedProject({}).watch([join(other.folder, 't')]);
    await project.round();
    other.write('t/b.sh', PASSING);
    expect((await project.round()).ran).toEqual([join(other.folder, 't/b.sh')]);
  });

  it('sees a file that is made just before its new folder is watched', async () => {
    const project = new WatchedProject({
      't/a.sh': PASSING,
      'just-before.cjs': `const fs = require('node:fs');
        const { watch } = fs;
        fs.watch = (path, ...rest) => {
          if (path.endsWith('new')) fs.writeFileSync(path + '/b.sh', '${PASSING}');
          return watch(path, ...rest);
        };`,
    }).watch([], { NODE_OPTIONS: '--require ./just-before.cjs' });
    await project.round();
    mkdirSync(join(project.folder, 't/new'));
    expect((await project.round()).ran).toContain('t/new/b.sh');
  });

  it('starts with no tests, and is not green until there is one', async () => {
    const project = new WatchedProject({}).watch();
    expect((await project.round()).status).toBe('Not passing, for the reason above');
    expect((await project.edit('t/a.sh', PASSING)).status).toBe(GREEN);
  });

  it('heeds new settings, and outlives bad ones', async () => {
    const project = await watchPair({ 'package.json': '{}' });
    project.write('package.json', '{ "testwire": { "jobs": "many" } }');
    expect((await project.round()).status).toMatch(/^Not passing/);
    const settings = '{ "testwire": { "exclude": "b.*" } }';
    const round = await project.edit('package.json', settings);
    expect(round).toMatchObject({ ran: ['a.test.js'], status: GREEN });
  });

  it('starts to watch a folder that git no longer ignores', async () => {
    const project = await watchPair({ '.gitignore': 'more\n', 'more/c.test.sh': PASSING });
    project.write('.gitignore', '\n');
    await project.until(/PASS more\/c.test.sh/);
    project.write('more/c.test.sh', FAILING);
    expect(await project.until(/Failing.*\n/)).toContain('1 of 3 files: more/c.test.sh');
  });
});

it('shows a test and its children nothing of the recording', async () => {
  const project = new WatchedProject({
    'a.test.js': `const seen = [process.execArgv, Object.keys(require.cache), Object.keys(process.env), 'send' in process];
      require('node:fs').appendFileSync('node_modules/seen', JSON.stringify(seen) + '\\n');
      ${checks('true')}`,
  });
  await project.run([]);
  await project.watch().round();
  const [plain, watched] = project.read('node_modules/seen').split('\n');
  expect(watched).toBe(plain);
});
