import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../project.js';
import { runFile } from './run-node.js';

const config = (compilerOptions: object, rest = {}) => JSON.stringify({ compilerOptions, ...rest });
const factory = (jsxFactory: string, rest = {}) => config({ jsxFactory }, rest);
/** Prints the name of the JSX factory that is in force. */
const SHOW = `const root = () => 'root', own = () => 'own', React = { createElement: () => 'none' };
console.log(<a />);`;

async function linesOf(files: Record<string, string>, shown: string[], env = {}) {
  const folder = project({
    ...files,
    ...Object.fromEntries(shown.map((name) => [name, SHOW])),
    'main.ts': shown.map((name) => `import './${name}';`).join(''),
  });
  const { stdout, stderr } = await runFile(folder, 'main.ts', { env });
  return { lines: stdout.split('\n'), stderr };
}

test('a file takes its options from the tsconfigs that include it, the nearest first', async () => {
  const expected = {
    'a.tsx': 'root',
    '.hidden/a.tsx': 'none',
    'b.jsx': 'none',
    'own/src/a.tsx': 'own',
    'own/src/a.old.tsx': 'root',
    'own/test/a.tsx': 'root',
    'silent/a.tsx': 'root',
    'apart/a.tsx': 'none',
    'apart/listed/a.tsx': 'own',
    'solution/app/a.tsx': 'own',
    'shared/src/a.tsx': 'own',
    'node_modules/p/a.tsx': 'none',
  };
  const files = {
    'tsconfig.json': factory('root', { exclude: ['apart'] }),
    'own/tsconfig.json': factory('own', { include: ['src'], exclude: ['**/*.old.*'] }),
    'silent/tsconfig.json': config({ strict: true }),
    'apart/listed/tsconfig.json': factory('own', { files: ['a.tsx'] }),
    'solution/tsconfig.json': config(
      {},
      { files: [], references: [{ path: 'tsconfig.app.json' }] },
    ),
    'solution/tsconfig.app.json': factory('own', { include: ['app/*.tsx'] }),
    'shared/tsconfig.json': '{ "extends": "bases/strict" }',
    'node_modules/bases/package.json': '{ "exports": { "./strict": "./one.json" } }',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: a tsconfig writes it so.
    'node_modules/bases/one.json': factory('own', { include: ['${configDir}/src'] }),
    'node_modules/p/tsconfig.json': factory('own'),
  };
  expect(await linesOf(files, Object.keys(expected))).toEqual({
    lines: Object.values(expected),
    stderr: '',
  });
});

test("each package has its own aliases, and then the root's, also when it is linked", async () => {
  const folder = project({
    'tsconfig.json': config({ paths: { '@/*': ['./*'], shared: ['./shared.ts'] } }),
    'shared.ts': "export default 'shared';",
    'name.ts': "export default 'root';",
    'a/tsconfig.json': config({ paths: { '@/*': ['./src/*'] } }, { include: ['src'] }),
    'a/src/name.ts': "export default 'a';",
    'a/test/main.ts': `import name from '@/name'; import shared from 'shared'; import b from 'b';
      console.log(name, shared, b);`,
    'b/package.json': '{ "main": "index.ts" }',
    'b/tsconfig.json': config({ paths: { '@/*': ['./lib/*'] } }),
    'b/index.ts': "export { default } from '@/name';",
    'b/lib/name.ts': "export default 'b';",
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(folder, 'b'), join(folder, 'node_modules/b'), 'junction');
  expect((await runFile(folder, 'a/test/main.ts')).stdout).toBe('a shared b');
});

test('TSX_TSCONFIG_PATH names the only tsconfig, which must be there', async () => {
  const files = { 'other.json': factory('root'), 'own/tsconfig.json': factory('own') };
  const run = (TSX_TSCONFIG_PATH: string) => linesOf(files, ['own/a.tsx'], { TSX_TSCONFIG_PATH });
  expect((await run('other.json')).lines).toEqual(['root']);
  expect((await run('missing.json')).stderr).toMatch(/Error: Cannot read .*missing\.json/);
});

test.each([
  [factory('root', { extends: './missing' }), 'it extends "./missing", which is not there'],
  [factory('root', { extends: './tsconfig.json' }), 'extends itself'],
  ['{ "compilerOptions": ', 'JSON'],
])('the tsconfig %s is ignored with a warning', async (text, cause) => {
  const { lines, stderr } = await linesOf({ 'tsconfig.json': text }, ['a.tsx']);
  expect(lines).toEqual(['none']);
  expect(stderr).toMatch(/Cannot read .*tsconfig\.json: /);
  expect(stderr).toContain(cause);
});
