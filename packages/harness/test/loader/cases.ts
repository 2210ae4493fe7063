type Files = Record<string, string>;

/** A few modules. The `result` that `main` exports must be `expected`, once it is awaited. */
export interface Case {
  files: Files;
  expected: unknown;
  /** The one type of package in which it works. */
  only?: 'module' | 'commonjs';
}

const named = (name: string) => `export const name: string = '${name}';`;
const namedInJs = (name: string) => `export const name = '${name}';`;
const nameFrom = (specifier: string) => `export { name as result } from '${specifier}';`;
const manifest = (fields: object) => JSON.stringify({ type: 'module', ...fields });

/** `specifier` leads to the file that is named `right`. */
const finds = (specifier: string, files: Files, only?: Case['only']): Case => ({
  files: { 'main.ts': nameFrom(specifier), ...files },
  expected: 'right',
  ...(only && { only }),
});
const gives = (expected: unknown, main: string, files: Files = {}, only?: Case['only']): Case => ({
  files: { 'main.ts': main, ...files },
  expected,
  ...(only && { only }),
});
const RIGHT = named('right');
const WRONG = namedInJs('wrong');
const PLACE = String.raw`/(\w+\.\w+):(\d+):(\d+)/.exec(error.stack.split('\n')[1]).slice(1).join()`;

export const ROOT_FILES: Files = {
  'tsconfig.json': `{
    // A comment, and a "string" in it.
    "extends": ["@bases/jsx", "./config/paths"],
    "compilerOptions": { "experimentalDecorators": true, /* more */ "target": "es2022", },
    "exclude": ["**/excluded"],
  }`,
  'node_modules/@bases/jsx/tsconfig.json':
    '{ "compilerOptions": { "jsxFactory": "h", "jsxFragmentFactory": "Part" } }',
  'config/paths.json': JSON.stringify({
    compilerOptions: {
      baseUrl: '../base',
      paths: {
        '@/*': ['../missing/*', '../aliased/*'],
        '@/deep/*': ['../deeper/*'],
        exact: ['../aliased/one.ts'],
        'ns:*': ['../aliased/*'],
        'installed*': ['../missing/*'],
      },
    },
  }),
  'aliased/one.ts': RIGHT,
  'aliased/folder/index.ts': RIGHT,
  'aliased/deep/one.ts': WRONG,
  'deeper/one.ts': RIGHT,
  'base/based.ts': RIGHT,
  'base/internal/errors.ts': RIGHT,
  'node_modules/installed/index.js': "exports.name = 'right';",
};

export const CASES: Record<string, Case> = {
  'its own extension': finds('./a.ts', { 'a.ts': RIGHT }),
  'no extension': finds('./a', { 'a.ts': RIGHT, 'a.js': WRONG }),
  'no extension, for .tsx': finds('./a', { 'a.tsx': RIGHT }),
  'no extension, for .jsx': finds('./a', { 'a.jsx': namedInJs('right') }),
  'no extension, for .js': finds('./a', { 'a.js': namedInJs('right') }),
  'no extension, for .json': finds('./a', { 'a.json': '{ "name": "right" }' }),
  'a dot in the name': finds('./a.service', { 'a.service.ts': RIGHT, 'a.service.js': WRONG }),
  'odd letters in the name': finds('./é ü/a', { 'é ü/a.ts': RIGHT }),
  '.js for .ts': finds('./a.js', { 'a.ts': RIGHT, 'a.js': WRONG }),
  '.js for .tsx': finds('./a.js', { 'a.tsx': RIGHT }),
  '.jsx for .tsx': finds('./a.jsx', { 'a.tsx': RIGHT }),
  '.mjs for .mts': finds('./a.mjs', { 'a.mts': RIGHT }),
  '.cjs for .cts': finds('./a.cjs', { 'a.cts': RIGHT }),
  'a folder': finds('./a', { 'a/index.ts': RIGHT }),
  'a folder with a slash': finds('./a/', { 'a/index.ts': RIGHT, 'a.ts': WRONG }),
  'a file before a folder': finds('./a', { 'a.ts': RIGHT, 'a/index.ts': WRONG }),
  'its own folder': finds('.', { 'index.ts': RIGHT }),
  'the folder above': finds('./a/b', { 'a/b.ts': "export * from '..';", 'index.ts': RIGHT }),
  'JavaScript that names JavaScript': finds('./a.js', {
    'a.js': "export { name } from './b.js';",
    'b.js': namedInJs('right'),
    'b.ts': WRONG,
  }),
  'JavaScript that leaves out the extension': finds('./a.js', {
    'a.js': "export { name } from './b';",
    'b.ts': RIGHT,
  }),

  'an alias': finds('@/one', {}),
  'an alias with .js': finds('@/one.js', {}),
  'an alias for a folder': finds('@/folder', {}),
  'the longest alias': finds('@/deep/one', {}),
  'an exact alias': finds('exact', {}),
  'an alias with a colon': finds('ns:one', {}),
  'an alias that leads nowhere': finds('installed', {}),
  baseUrl: finds('based', {}),
  "a name like those of Node's internals": finds('internal/errors', {}),

  'imports of a package': finds('./p/a', {
    'p/package.json': manifest({ imports: { '#b': './b.ts', '#c/*': './c/*.js' } }),
    'p/a.ts': "export * from '#b';",
    'p/b.ts': "export * from '#c/d';",
    'p/c/d.ts': RIGHT,
  }),
  'exports that name .ts': finds('p', {
    'node_modules/p/package.json': manifest({ exports: './a.ts' }),
    'node_modules/p/a.ts': RIGHT,
  }),
  'exports that name .js for .ts': finds('p/a', {
    'node_modules/p/package.json': manifest({ exports: { './a': './src/a.js' } }),
    'node_modules/p/src/a.ts': RIGHT,
  }),
  'a main that names .js for .ts': finds('p', {
    'node_modules/p/package.json': manifest({ main: './a.js' }),
    'node_modules/p/a.ts': RIGHT,
  }),
  'a file of a package, without extension': finds('p/a', {
    'node_modules/p/package.json': manifest({}),
    'node_modules/p/a.js': namedInJs('right'),
    'node_modules/p/a.ts': WRONG,
  }),
  'a folder of a package': finds('p/a', {
    'node_modules/p/package.json': manifest({}),
    'node_modules/p/a/index.ts': RIGHT,
  }),
  'a folder of a package, with a main': finds('p/a', {
    'node_modules/p/package.json': '{}',
    'node_modules/p/a/package.json': '{ "main": "../lib/a.js" }',
    'node_modules/p/lib/a.js': "exports.name = 'right';",
  }),
  'a package that leaves out extensions': finds('p', {
    'node_modules/p/package.json': manifest({ main: 'a.js' }),
    'node_modules/p/a.js': "export * from './b';",
    'node_modules/p/b.js': namedInJs('right'),
  }),
  'a package with ES modules and no type': finds('p', {
    'node_modules/p/package.json': '{}',
    'node_modules/p/index.js': namedInJs('right'),
  }),
  'a file that a package does not export': gives(
    'ERR_PACKAGE_PATH_NOT_EXPORTED',
    "export const result = import('p/b').catch((error) => error.code);",
    { 'node_modules/p/package.json': manifest({ exports: './a.ts' }), 'node_modules/p/b.ts': '' },
  ),
  'a missing file': gives(
    'ERR_MODULE_NOT_FOUND',
    "export const result = import('./a').catch((error) => error.code);",
  ),

  'names of plain CommonJS in TypeScript': finds('./a.cts', {
    'a.cts': "const name: string = 'right'; module.exports = { name };",
  }),
  'names from a package without a type': finds('./p/a', {
    'p/package.json': '{}',
    'p/a.ts': RIGHT,
  }),
  'export = and import =': gives(3, "import a from './a.cts'; export const result = a();", {
    'a.cts': "import b = require('./b.cjs'); export = () => b.n;",
    'b.cts': 'export const n = 3;',
  }),
  'a default export': gives(1, "import a from './a'; export const result = a;", {
    'a.ts': 'export default 1;',
  }),
  'the default of CommonJS, to an ES module': gives(
    { default: 1 },
    "import a from './a.cts'; export const result = { ...a };",
    { 'a.cts': 'export default 1;' },
    'module',
  ),
  'the default, to import()': gives(
    [1, 2],
    "export const result = import('./a').then((a) => [a.default, a.b]);",
    { 'a.ts': 'export default 1; export const b = 2;' },
  ),
  '__esModule, to import() in JavaScript': gives(1, "export { result } from './a.mjs';", {
    'a.mjs': "export const result = import('./b.cjs').then((b) => b.default);",
    'b.cjs': 'exports.__esModule = true; exports.default = 1;',
  }),
  'one copy for import and require': gives(
    true,
    `import { createRequire } from 'node:module';
    const required = createRequire(import.meta.url)('./p/a');
    export const result = import('./p/a').then(({ a }) => a === required.a);`,
    { 'p/package.json': '{}', 'p/a.ts': 'export const a = {};' },
  ),
  'a cycle': gives('b', "import { b } from './b'; export const a = 'b', result = b();", {
    'b.ts': "import { a } from './main'; export const b = () => a;",
  }),
  'a live binding': gives(1, "import { n, up } from './a'; up(); export const result = n;", {
    'a.ts': 'export let n = 0; export const up = () => n++;',
  }),
  'an import of only types': gives(1, "import { T } from './a'; export const result: T = 1;"),
  'require.cache': gives(
    2,
    `require('./a'); delete require.cache[require.resolve('./a')];
    export const result = require('./a').n;`,
    { 'a.ts': 'export const n = (module.parent!.runs = (module.parent!.runs ?? 0) + 1);' },
    'commonjs',
  ),
  'an export named module.exports': gives(
    1,
    "export const result = require('./a.mts');",
    { 'a.mts': "const a = 1; export { a as 'module.exports' };" },
    'commonjs',
  ),
  'require of top-level await': gives(
    'ERR_REQUIRE_ASYNC_MODULE',
    "export let result; try { require('./a.mts'); } catch (error) { result = error.code; }",
    { 'a.mts': 'await 1; export {};' },
    'commonjs',
  ),
  'sloppy CommonJS that mentions export': gives(8, "export { result } from './p/a.js';", {
    'p/package.json': '{}',
    'p/a.js': 'const text = `\nexport default 1`; with ({ n: 010 }) exports.result = n;',
  }),
  'a query': gives(
    [false, true],
    `const load = (query: string) => import('./a.ts?' + query).then(({ a }) => a);
    export const result = (async () => [await load('1') === await load('2'), await load('1') === await load('1')])();`,
    { 'a.ts': 'export const a = {};' },
    'module',
  ),
  'a query, to require': gives(
    false,
    "export const result = require('./a?1').a === require('./a?2').a;",
    { 'a.ts': 'export const a = {};' },
    'commonjs',
  ),
  JSON: gives(
    [{ a: 1, 'b-c': 2 }, 1],
    "import all, { a } from './a.json'; export const result = [all, a];",
    { 'a.json': '{ "a": 1, "b-c": 2 }' },
  ),
  'JSON with an attribute': gives(
    [1],
    "import all from './a.json' with { type: 'json' }; export const result = all;",
    { 'a.json': '[1]' },
  ),
  'import.meta': gives(
    [true, true, true],
    `import { fileURLToPath } from 'node:url';
    const __filename = fileURLToPath(import.meta.url), __dirname = import.meta.dirname;
    export const result = [/main\\.ts$/.test(__filename), __filename === import.meta.filename, __filename.startsWith(__dirname)];`,
  ),
  'import.meta.resolve': gives(
    'a.ts',
    "export const result = import.meta.resolve('./a').split('/').pop();",
    { 'a.ts': '' },
    'module',
  ),
  'a require of its own': gives(
    'right',
    `import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url); export const result = require('./a').name;`,
    { 'a.ts': RIGHT },
  ),
  'a shebang': gives(1, '#!/usr/bin/env tsx\nexport const result: number = 1;'),
  'a byte order mark': gives(1, '\uFEFFexport const result: number = 1;'),

  'enums, namespaces and parameter properties': gives(
    ['A', 2, 3, 4],
    `enum E { A } const enum F { B = 2 } namespace N { export const c = 3; }
    class C { constructor(public d: number) {} }
    export const result = [E[0], F.B, N.c, new C(4).d];`,
  ),
  'experimental decorators': gives(
    ['m', 'C'],
    `export const result: string[] = [];
    const note = (target: any, key?: string) => void result.push(key ?? target.name);
    @note class C { @note m() {} }`,
  ),
  'standard decorators, where the tsconfig does not reach': gives(
    ['method', 'class'],
    "export * from './excluded/a';",
    {
      'excluded/a.ts': `export const result: string[] = [];
      const note = (_: unknown, { kind }: DecoratorContext) => void result.push(kind);
      @note class C { @note m() {} }`,
    },
  ),
  using: gives(
    ['used', 'disposed'],
    `export const result: string[] = [];
    { using a = { [Symbol.dispose]: () => result.push('disposed') }; result.push('used'); }`,
  ),
  JSX: gives(['part', null, ['b', { c: 1 }]], "export * from './a';", {
    'a.tsx': `const h = (...parts: unknown[]) => parts, Part = 'part';
    export const result = <><b c={1} /></>;`,
  }),
  'the names of functions and classes': gives(
    ['a', 'b', 'a', 'b', 'C', 'C', 'D', 'e', 'f', 'g', '#h', 'default', 'default', 'own'],
    `import one from './one'; import two from './two';
    function a() {} const b = () => {}; class C { static self = C; }
    function inner() { function a() {} const b = () => {}; class C {} return [a, b, C]; }
    const D = class { e = () => {}; #h = () => {}; h = this.#h; }, { f = () => {} } = {} as any;
    class Named { static name = 'own'; }
    export const result = [a, b, ...inner(), C, D, new D().e, f, { g: () => {} }.g, new D().h, one, two, Named].map(({ name }) => name);`,
    { 'one.ts': 'export default () => {};', 'two.ts': 'export default class {}' },
  ),
  'a named function that starts a statement': gives(
    ['a', 'b', 'C'],
    `export const result: string[] = [];
    (function a() { result.push(a.name); })();
    (function b() { result.push(b.name); }).call(null);
    (class C { static run() { result.push(this.name); } }).run();`,
  ),
  'a __name of its own': gives(
    ['__name(a)', 'f'],
    'const __name = (a: string) => "__name(" + a + ")", f = () => {}; export const result = [__name("a"), f.name];',
  ),
  'the place of an error': gives(
    'a.ts,3,61',
    `import { fail } from './a'; export let result; try { fail(); } catch (error) { result = ${PLACE}; }`,
    {
      'a.ts':
        "interface A {}\n\nexport const fail = (): A => [() => import('node:fs'), 'é', missing];",
    },
  ),
  'the place of an error in JavaScript with import()': gives(
    'a.mjs,2,53',
    `import { fail } from './a.mjs'; export let result; try { fail(); } catch (error) { result = ${PLACE}; }`,
    { 'a.mjs': "\nexport const fail = () => [() => import('node:fs'), missing, 1];" },
  ),
  'the place of a syntax error': gives(
    'a.ts:2',
    String.raw`export const result = import('./a').catch(({ message }) => /a\.ts:\d+/.exec(message)[0]);`,
    { 'a.ts': '\nconst a: = 1;' },
  ),
  fork: gives(
    'right',
    `import { fork } from 'node:child_process'; import { once } from 'node:events';
    export const result = once(fork(import.meta.dirname + '/child.ts'), 'message').then(([name]) => name);`,
    { 'child.ts': "import { name } from '@/one'; enum A {} process.send!(name);" },
  ),
};
