import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PACKAGE = join(__dirname, '..');
const BODY = "test('adds', () => { is(1 + 1, 2, 'two'); is(1, 2, 'fails'); });";
const posix = process.platform === 'win32' ? test.skip : test;

let project: string;
const at = (...path: string[]): string => join(project, ...path);
const bundle = (): string => at('node_modules/testwire/dist/index.cjs');
const folder = (): string => at('node_modules/.cache/testwire/code');
const caches = (): string[] => fs.readdirSync(folder()).map((name) => join(folder(), name));
const cache = (): string => caches()[0] as string;

function node(args: string[], env: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project,
    env: { ...process.env, NODE_V8_COVERAGE: '', NODE_DISABLE_COMPILE_CACHE: '', ...env },
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** Runs a program twice: the first run has to replace the cache, and the second has to keep it. */
function expectReplaced(expected: ReturnType<typeof node>): void {
  const before = fs.statSync(cache()).ino;
  expect(node(['a.mjs'])).toEqual(expected);
  const after = fs.statSync(cache()).ino;
  expect(after).not.toBe(before);
  expect(node(['a.mjs'])).toEqual(expected);
  expect(caches().map((file) => fs.statSync(file).ino)).toEqual([after]);
}

beforeEach(() => {
  project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'testwire-compiled-')));
  const files = ['compiled.mjs', 'compiled.cjs', 'index.mjs', 'index.cjs', 'index.cjs.map'];
  for (const file of ['package.json', ...files.map((name) => `dist/${name}`)])
    fs.cpSync(join(PACKAGE, file), at('node_modules/testwire', file));
  fs.writeFileSync(at('a.mjs'), `import { test, is } from 'testwire';\n${BODY}`);
  fs.writeFileSync(at('a.cjs'), `const { test, is } = require('testwire');\n${BODY}`);
});

afterEach(() => fs.rmSync(project, { recursive: true }));

test.each(['a.mjs', 'a.cjs'])(
  '%s prints the same with no cache, a new one and an old one',
  (file) => {
    const plain = node(['--no-addons', file]);
    expect(plain).toMatchObject({ status: 1, stdout: expect.stringContaining(`${file}"`) });
    expect(fs.existsSync(folder())).toBe(false);
    expect(node([file])).toEqual(plain);
    const { ino } = fs.statSync(cache());
    expect(node([file])).toEqual(plain);
    expect(caches().map((path) => fs.statSync(path).ino)).toEqual([ino]);
  },
);

test('an edit that keeps the length and the time of the bundle takes effect', () => {
  const before = node(['a.mjs']);
  const { atime, mtime } = fs.statSync(bundle());
  fs.writeFileSync(
    bundle(),
    fs.readFileSync(bundle(), 'utf8').replaceAll('TAP version', 'TAP VERSION'),
  );
  fs.utimesSync(bundle(), atime, mtime);
  expectReplaced({ ...before, stdout: before.stdout.replaceAll('TAP version', 'TAP VERSION') });
});

test.each<[string, (bytes: Buffer, sourceSize: number) => Buffer]>([
  ['is empty', () => Buffer.alloc(0)],
  ['has no code', (bytes, sourceSize) => bytes.subarray(-sourceSize)],
  ['is cut short', (bytes) => bytes.subarray(0, -1000)],
  ['has damaged code', (bytes) => bytes.fill(7, 500, 50_000)],
  ['has code that V8 refuses', (bytes, sourceSize) => bytes.fill(0, 0, bytes.length - sourceSize)],
])('a cache that %s is replaced', (_, damage) => {
  const expected = node(['a.mjs']);
  fs.writeFileSync(cache(), damage(fs.readFileSync(cache()), fs.statSync(bundle()).size));
  expectReplaced(expected);
});

posix('a cache is private, and one that others could have written is replaced', () => {
  const expected = node(['a.mjs']);
  expect(fs.statSync(cache()).mode & 0o777).toBe(0o600);
  fs.chmodSync(cache(), 0o666);
  expectReplaced(expected);
});

test('a program runs where no cache can be written', () => {
  fs.writeFileSync(at('node_modules/.cache'), '');
  expect(node(['a.mjs'])).toEqual(node(['--no-addons', 'a.mjs']));
});

test('each set of flags has its own cache', () => {
  node(['a.mjs']);
  node(['--expose-gc', 'a.mjs']);
  expect(caches()).toHaveLength(2);
});

test.each(['NODE_V8_COVERAGE', 'NODE_DISABLE_COMPILE_CACHE'])('%s turns the cache off', (name) => {
  for (const file of ['a.mjs', 'a.cjs'])
    expect(node([file], { [name]: at('coverage') })).toEqual(node(['--no-addons', file]));
  expect(fs.existsSync(folder())).toBe(false);
});

test('a stack is mapped to the sources, with a cache as without', () => {
  const source = `import { test } from 'testwire';
    gc();
    test('stack', () => console.log(new Error().stack));`;
  fs.writeFileSync(at('stack.mjs'), source);
  for (const _ of ['new', 'old']) {
    const { stdout } = node(['--enable-source-maps', '--expose-gc', 'stack.mjs']);
    expect(stdout).toMatch(/run-user-code\.ts:\d+/);
    expect(caches()).toHaveLength(1);
  }
});

test('every name can be imported, also through a CommonJS module that passes them on', () => {
  fs.writeFileSync(at('again.cjs'), "module.exports = require('testwire');");
  const namesOf = (specifier: string): string[] =>
    node(['--input-type=module', '-e', `console.log(...Object.keys(await import('${specifier}')))`])
      .stdout.trim()
      .split(' ');
  const names = namesOf('./node_modules/testwire/dist/index.mjs');
  expect(names).toContain('test');
  expect(namesOf('testwire')).toEqual(names);
  expect(namesOf('./again.cjs')).toEqual(expect.arrayContaining(names));
});
