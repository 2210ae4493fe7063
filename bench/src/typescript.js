import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bin, has, lines, reports, write } from './contenders.js';

const TESTS = 10;
const MODULES = 30;
const FUNCTIONS = 20;

export const moduleSource = (m) => `import { z } from 'zod';

export interface Item${m} { id: number; name: string; tags: string[] }
const schema = z.object({ id: z.number(), name: z.string(), tags: z.array(z.string()) });
${lines(
  FUNCTIONS,
  (f) => `
export function total${m}x${f}(input: unknown, extra: number = ${f}): number {
  const item: Item${m} = schema.parse(input);
  return item.id + extra + item.tags.filter((tag: string) => tag !== item.name).length;
}
`,
)}`;

/** The code under test, which every runner shares. */
function project(folder) {
  write(folder, 'package.json', '{ "type": "module" }');
  write(folder, 'tsconfig.json', '{ "compilerOptions": { "strict": true, "target": "es2022" } }');
  // The caches go here, and so they leave with the folder.
  write(folder, 'node_modules/.keep', '');
  for (let m = 1; m <= MODULES; m++) write(folder, `src/module${m}.ts`, moduleSource(m));
  write(
    folder,
    'src/index.ts',
    lines(MODULES, (m) => `export * from './module${m}';\n`),
  );
}

/** Writes `count` files that each import all of the project, and make ten tests with `test`. */
function suite(folder, name, count, head, assertion) {
  for (let file = 0; file < count; file++) {
    const call = (n) =>
      `app.total${(file % MODULES) + 1}x${n}({ id: ${file}, name: 'a', tags: [] })`;
    const test = (n) => `\ntest('test ${n}', () => { ${assertion(call(n), file + n)}; });`;
    const source = `${head}\nimport * as app from '../src/index';${lines(TESTS, test)}`;
    write(folder, `${name}/${file}.test.ts`, source);
  }
}

function testwire(size, name, ...switches) {
  const command = [...bin('testwire'), 'run', '-j', '2', ...switches, `ours-${size}`];
  return { name, command, check: reports(size * TESTS) };
}

/** The package of this platform's binary, since the script that would link it is not run. */
function bunBinary() {
  const fromBun = createRequire(createRequire(import.meta.url).resolve('bun/package.json'));
  const processor = process.arch === 'arm64' ? 'aarch64' : process.arch;
  return fromBun.resolve(`@oven/bun-${process.platform}-${processor}/bin/bun`);
}

export const typescript = {
  title: (size) => `${size} TypeScript files that import ${MODULES} modules and zod, two at a time`,
  size: 50,
  ours(folder, size) {
    project(folder);
    const head = "import { test, is } from 'testwire';";
    suite(folder, `ours-${size}`, size, head, (actual, expected) => `is(${actual}, ${expected})`);
    return testwire(size, 'testwire');
  },
  peers(folder, size) {
    const total = size * TESTS;
    const toBe = (actual, expected) => `expect(${actual}).toBe(${expected})`;
    suite(folder, 'vitest', size, "import { test, expect } from 'vitest';", toBe);
    suite(folder, 'jest', size, '', toBe);
    suite(folder, 'bun', size, "import { test, expect } from 'bun:test';", toBe);
    suite(
      folder,
      'mocha',
      size,
      "import assert from 'node:assert'; const test = it;",
      (actual, expected) => `assert.strictEqual(${actual}, ${expected})`,
    );
    const jestConfig = JSON.stringify({
      roots: ['jest', 'src'],
      transform: { '\\.ts$': '@swc/jest' },
    });
    return [
      testwire(size, 'testwire --isolation module', '--isolation', 'module'),
      {
        ...testwire(size, 'testwire, cold cache'),
        prepare: () =>
          rmSync(join(folder, 'node_modules/.cache'), { recursive: true, force: true }),
      },
      {
        name: 'vitest',
        command: [...bin('vitest'), 'run', '--dir', 'vitest', '--maxWorkers=2', '--minWorkers=2'],
        check: has(new RegExp(`Tests +${total} passed`)),
      },
      {
        name: 'jest with swc',
        command: [...bin('jest'), '--maxWorkers=2', '--config', jestConfig],
        check: has(new RegExp(`Tests: +${total} passed`)),
      },
      {
        name: 'mocha with tsx, no isolation',
        command: [...bin('mocha'), '--import=tsx', 'mocha/*.test.ts'],
        check: has(new RegExp(`\\b${total} passing`)),
      },
      {
        name: 'bun test --isolate',
        command: [bunBinary(), 'test', '--isolate', './bun/'],
        check: has(new RegExp(`\\b${total} pass\\n +0 fail`)),
      },
    ];
  },
};
