import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { exampleOf, PACKAGES, Project, ROOT, tool } from './project.js';
import { startRegistry } from './registry.js';
import { useTestwire } from './use-testwire.js';

const { env, stop } = await startRegistry();
after(stop);

const TSC = '--noEmit --strict --noImplicitAny false --module nodenext --types node'.split(' ');
const TYPE_ROOTS = ['--typeRoots', join(ROOT, '.ci/release/node_modules/@types')];

function toCommonJs(source) {
  return source
    .replace(/^import \* as (\w+) from (.*);$/gm, 'const $1 = require($2);')
    .replace(/^import (\{[^}]*\}) from (.*);$/gm, 'const $1 = require($2);')
    .replace(/^import (\w+) from (.*);$/gm, 'const $1 = require($2).default ?? require($2);')
    .replace(/^export default /m, 'module.exports = ');
}

async function installed(...packages) {
  const project = new Project(env);
  await project.run('npm', ['install', ...packages]);
  return project;
}

function sizeOf({ folder }, pattern = /./) {
  const modules = join(folder, 'node_modules');
  const files = readdirSync(modules, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => statSync(join(entry.parentPath, entry.name)));
  // A file with several names takes its space once.
  return [...new Map(files.map(({ ino, size }) => [ino, size])).values()].reduce((a, b) => a + b);
}

describe("alone, in pnpm's strict layout, the README example runs and type-checks", {
  concurrency: 2,
}, () => {
  for (const manifest of PACKAGES) {
    test(manifest.name, async () => {
      const project = new Project(env);
      await project.run('pnpm', ['add', '--config.hoist=false', manifest.name]);
      const example = exampleOf(manifest);
      for (const file of ['example.mjs', 'example.mts', 'example.cts'])
        project.write(file, example);
      project.write('example.cjs', toCommonJs(example));

      await project.run('node', ['example.mjs']);
      await project.run('node', ['--no-experimental-require-module', 'example.cjs']);
      await project.run(tool('tsc'), [...TSC, ...TYPE_ROOTS, 'example.mts', 'example.cts']);
      if (manifest.name === 'testwire') await useTestwire(project);
    });
  }
});

describe('with npm', () => {
  test('testwire works, in under 25 MB and 50 packages', async (t) => {
    const project = await installed('testwire');
    const lock = readFileSync(join(project.folder, 'node_modules/.package-lock.json'), 'utf8');
    const [size, count] = [sizeOf(project), Object.keys(JSON.parse(lock).packages).length];
    t.diagnostic(`testwire: ${(size / 1e6).toFixed(1)} MB, ${count} packages`);
    assert.ok(size < 25e6 && count < 50);
    await useTestwire(project);
  });

  test('test-state, with all it needs and in both formats, is under 300 kB of JavaScript', async (t) => {
    const size = sizeOf(await installed('@testwire/test-state'), /\.[cm]?js$/);
    t.diagnostic(`test-state: ${Math.round(size / 1000)} kB`);
    assert.ok(size < 300_000);
  });

  test('a CommonJS project tests a tool with jest and ts-jest', async () => {
    const project = await installed(
      '@testwire/tools',
      '@testwire/event-check',
      'jest@30',
      'ts-jest@29',
      'typescript@6',
      '@types/jest@30',
    );
    project.write(
      'tsconfig.json',
      '{ "compilerOptions": { "strict": true, "module": "commonjs", "types": ["jest"] } }',
    );
    project.write(
      'even.test.ts',
      `import { array, assertEvents, call, end, event, prop } from '@testwire/event-check';
      import { defineTool, intercept } from '@testwire/tools';
      const isEven = defineTool((context, n: number) => context.result({ pass: n % 2 === 0 }));
      test('isEven fails for 3', () => {
        const events = intercept(() => isEven(3));
        assertEvents(events, array([event('result', [call('pass', false), prop('line', 5)]), end()]));
        expect(() => assertEvents(events, array([event('result', { pass: true })]))).toThrow('pass');
      });`,
    );
    assert.match(
      await project.run('npx', ['jest', '--preset', 'ts-jest', '--no-colors']),
      /Tests: +1 passed/,
    );
  });
});

test('changesets sets the versions, and a dry run publishes them', async () => {
  const project = new Project(env);
  const clone = await project.clone();
  project.write('clone/.changeset/check.md', '---\n"@testwire/events": major\n---\n\nA check.\n');
  await project.run(join(ROOT, 'node_modules/.bin/changeset'), ['version'], clone);
  await project.run('pnpm', ['install', '--frozen-lockfile'], clone);
  await project.run('pnpm', ['build'], clone);
  const flags = ['--dry-run', '--no-git-checks', '--registry', env.npm_config_registry];
  const output = await project.run('pnpm', ['--recursive', 'publish', ...flags], clone);
  for (const { name } of PACKAGES) assert.match(output, new RegExp(`\\+ ${name}@(?!0\\.0\\.0)\\d`));
});
