import * as fs from 'node:fs';
import { join } from 'node:path';
import { project } from '../project.js';
import { runFile } from './run-node.js';

const MAIN = `import { word } from './word';
console.log(word, Object.keys(require.cache).some((file) => file.includes('esbuild/lib')) ? 'compiled' : 'cached');`;

function setUp(files: Record<string, string> = {}) {
  const folder = project({
    'node_modules/.keep': '',
    'main.ts': MAIN,
    'word.ts': "export const word: string = 'one';",
    ...files,
  });
  const cache = join(folder, 'node_modules/.cache/testwire/compiled');
  return {
    folder,
    cache,
    run: async () => (await runFile(folder, 'main.ts')).stdout,
    entries: () =>
      fs.readdirSync(cache).flatMap((name) => (name === 'swept' ? [] : join(cache, name))),
  };
}

test('compiles once, and again after an edit that keeps the size and the time', async () => {
  const { folder, run, entries } = setUp();
  const word = join(folder, 'word.ts');
  fs.utimesSync(word, 1, 1);
  expect([await run(), await run()]).toEqual(['one compiled', 'one cached']);
  fs.writeFileSync(word, "export const word: string = 'two';");
  fs.utimesSync(word, 1, 1);
  expect(await run()).toBe('two compiled');
  expect(entries()).toHaveLength(2);
});

test('compiles again when a tsconfig that is extended changes', async () => {
  const base = (value: boolean) => `{ "compilerOptions": { "useDefineForClassFields": ${value} } }`;
  const { folder, run } = setUp({
    'tsconfig.json': '{ "extends": "./base.json" }',
    'base.json': base(true),
    'word.ts': "export const word = 'a' in new (class { a?: 1 })();",
  });
  expect(await run()).toBe('true compiled');
  fs.writeFileSync(join(folder, 'base.json'), base(false));
  expect(await run()).toBe('false compiled');
});

test.each<[string, (text: string) => string]>([
  ['empty', () => ''],
  ['cut short', (text) => text.slice(0, text.lastIndexOf('const word'))],
  ['altered', (text) => text.replace('"one"', '"two"')],
])('replaces an entry that is %s', async (_, damage) => {
  const { run, entries } = setUp();
  await run();
  for (const entry of entries())
    fs.writeFileSync(entry, damage(fs.readFileSync(entry, 'latin1')), 'latin1');
  expect([await run(), await run()]).toEqual(['one compiled', 'one cached']);
});

test("does not take one file's entry for another's", async () => {
  const { run, entries } = setUp();
  await run();
  const [first = '', second = ''] = entries();
  fs.copyFileSync(first, second);
  expect(await run()).toBe('one compiled');
});

test('is whole after several processes wrote it at once', async () => {
  const { run, entries } = setUp();
  for (const output of await Promise.all([run(), run(), run()])) expect(output).toMatch(/^one /);
  expect(await run()).toBe('one cached');
  expect(entries()).toHaveLength(2);
});

test('runs where no cache can be made', async () => {
  const { run } = setUp({ 'node_modules/.cache': 'a file' });
  expect(await run()).toBe('one compiled');
});

test('runs where entries cannot be written', async () => {
  const { run, entries } = setUp();
  await run();
  for (const entry of entries()) {
    fs.rmSync(entry);
    fs.mkdirSync(entry);
  }
  expect(await run()).toBe('one compiled');
  expect(entries()).toHaveLength(2);
});

test('keeps out of a folder that others can write to', async () => {
  const { run, cache } = setUp();
  await run();
  expect(fs.statSync(cache).mode & 0o777).toBe(0o700);
  fs.chmodSync(cache, 0o777);
  expect(await run()).toBe('one compiled');
});

test('drops old entries', async () => {
  const { run, cache } = setUp();
  fs.mkdirSync(cache, { recursive: true, mode: 0o700 });
  for (const name of ['old', 'recent']) fs.writeFileSync(join(cache, name), '');
  fs.utimesSync(join(cache, 'old'), 1, 1);
  await run();
  expect(['old', 'recent'].filter((name) => fs.existsSync(join(cache, name)))).toEqual(['recent']);
});

test("uses the user's cache folder for a project without node_modules", async () => {
  const folder = project({ 'main.ts': 'enum A {}' });
  await runFile(folder, 'main.ts');
  expect(fs.readdirSync(folder).sort()).toEqual(['.cache', 'main.ts']);
  expect(fs.readdirSync(join(folder, '.cache/testwire/compiled'))).toHaveLength(2);
});
