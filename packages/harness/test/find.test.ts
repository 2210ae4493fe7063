import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Harness, type HarnessOptions } from '@testwire/harness';
import fc from 'fast-check';
import { emptyFiles, project } from './project';

const find = (directory: string, paths?: string[], options?: HarnessOptions): string[] =>
  new Harness({ directory, ...options }).find(paths);

describe('with no path', () => {
  test('finds *.test.* files and the programs under test/ and t/', () => {
    const tests = ['a.test.js', 'src/b.test.ts', 't/deep/c.t', 'test/d.bats', 'test/e.py'];
    const directory = project({
      ...emptyFiles(...tests, 'src/b.ts', 'deploy.sh', 'test/binary*'),
      'test/script.rb': '#!/usr/bin/env ruby\n',
    });
    expect(find(directory)).toEqual([...tests, 'test/binary', 'test/script.rb'].sort());
  });

  test('leaves out what is no test program', () => {
    const directory = project({
      ...emptyFiles('a.test.js', 'a.test.js.snap', 'a.test.js.map', 'a.test.d.ts', 'a.test.json'),
      ...emptyFiles('node_modules/x/a.test.js', 'test/fixtures/a.js', 'src/__fixtures__/a.test.js'),
      ...emptyFiles('.cache/a.test.js', 'test/README.md*', 'test/__init__.py', 'test/lib.so*'),
      ...emptyFiles('test/vendored/.git', 'test/vendored/own.bats'),
      't/lib/Helper.pm': '#!perl\n',
      't/lib/server.pl': '#!perl\n',
      't/common.pl': '1;\n',
      't/old.t~': '#!perl\n',
      'test/lib.rs': '#![allow(unused)]\n',
    });
    expect(find(directory)).toEqual(['a.test.js']);
  });

  test('follows .gitignore files, the nearest first', () => {
    const directory = project({
      ...emptyFiles('dist/a.test.js', 'a.gen.test.js', 'src/b.gen.test.js', 'src/c.test.js'),
      '.gitignore': '\uFEFFdist/\r\n*.gen.test.js\r\n',
      'src/.gitignore': '!b.gen.test.js\n/c.test.js\n',
    });
    expect(find(directory)).toEqual(['src/b.gen.test.js']);
    expect(find(directory, ['dist'])).toEqual(['dist/a.test.js']);
  });

  test('follows links, each folder once', () => {
    const directory = project(emptyFiles('t/a.t', 'elsewhere/b.t'));
    symlinkSync('.', join(directory, 't/loop'));
    symlinkSync('../elsewhere', join(directory, 't/more'));
    symlinkSync('nowhere', join(directory, 't/broken.t'));
    expect(find(directory, ['t'])).toEqual(['t/a.t', 't/broken.t', 't/more/b.t']);
  });

  test('follows a link into test/ once, and none that leads back up', () => {
    const directory = project(
      emptyFiles('deploy.sh', 'shared/a.js', 'shared/b.test.js', 'test/c.js'),
    );
    symlinkSync('../shared', join(directory, 'test/linked'));
    symlinkSync('../shared', join(directory, 'test/twice'));
    symlinkSync('..', join(directory, 'test/up'));
    symlinkSync('loop', join(directory, 'test/loop'));
    expect(find(directory)).toEqual(['shared/b.test.js', 'test/c.js', 'test/linked/a.js']);
    expect(find(directory, [], { exclude: ['shared/a.js'] })).not.toContain('test/linked/a.js');
    expect(find(directory, ['test/*/a.js'])).toEqual(['test/twice/a.js']);
    expect(() => find(directory, ['test/loop'])).toThrow(/its links lead in a loop/);
  });

  test('takes a spec that imports Testwire and no other runner', () => {
    const ours = "import { describe, is } from 'testwire';\ndescribe('a', () => {});";
    const tests = ['src/__tests__/a.js', 'src/b.spec.ts', 'src/c.test.ts', 'tests/deep/d.mjs'];
    const directory = project({
      ...Object.fromEntries([...tests, 'src/e.ts', 'tests/README.md'].map((name) => [name, ours])),
      'src/vitest.spec.ts': `${ours}\nimport { test } from 'vitest';`,
      'src/b.spec.ts': `${ours}\nit('was not imported', () => {});`,
      'src/jest.spec.ts': "import { is } from 'testwire';\nit('is a global', () => {});",
      'src/type.spec.ts': "import type { Context } from 'testwire';",
      'src/comment.spec.ts': `// ${ours}`,
      'tests/plain.js': '',
    });
    expect(find(directory)).toEqual(tests);
    expect(find(directory, ['src'])).toEqual(tests.slice(0, 3));
  });

  test('leaves out what `exclude` names, unless it is given as a file', () => {
    const directory = project(emptyFiles('test/a.js', 'test/helpers/b.js', 'test/common.js'));
    const options = { exclude: ['helpers', 'test/common.js'] };
    expect(find(directory, [], options)).toEqual(['test/a.js']);
    expect(find(directory, ['**/*.js'], options)).toEqual(['test/a.js']);
    expect(find(directory, ['test/common.js'], options)).toEqual(['test/common.js']);
  });
});

describe('with paths', () => {
  const directory = project(
    emptyFiles(
      ...['package.json', 'deploy.sh', 'xt/a.t', 'xt/deep/b.sh', 'xt/fixtures/c.t', 'data.tap'],
      ...['src/cart.ts', 'src/cart.test.js', 'src/[id].test.js', 'src/cli.bats', 'docs/a.md'],
    ),
  );

  test.each([
    ['any file, under the name given, once', ['./data.tap', 'data.tap'], ['./data.tap']],
    ['files in the order given', ['xt/a.t', 'data.tap'], ['xt/a.t', 'data.tap']],
    ['every program in a folder', ['xt/'], ['xt/a.t', 'xt/deep/b.sh']],
    [
      'no sources beside their tests',
      ['src'],
      ['src/[id].test.js', 'src/cart.test.js', 'src/cli.bats'],
    ],
    ['no scripts of a project', ['.'], ['src/[id].test.js', 'src/cart.test.js']],
    ['globs', ['**/*.{t,tap}'], ['data.tap', 'xt/a.t']],
    ['fixtures that a glob names', ['xt/fixtures/*'], ['xt/fixtures/c.t']],
    ['fixtures that are given as a folder', ['xt/fixtures'], ['xt/fixtures/c.t']],
    ['a file whose name looks like a glob', ['src/[id].test.js'], ['src/[id].test.js']],
  ])('takes %s', (_title, paths, expected) => {
    expect(find(directory, paths)).toEqual(expected);
  });

  test('keeps an absolute path absolute', () => {
    expect(find(directory, [join(directory, 'xt/*.t')])).toEqual([join(directory, 'xt/a.t')]);
  });

  test.each([
    ['missing.t', /"missing.t": no such file/],
    ['', /"": no such file/],
    ['docs', /no test program in docs/],
    ['*.rb', /No file matches \*\.rb/],
  ])('refuses "%s", also beside a path that yields tests', (path, message) => {
    expect(() => find(directory, ['xt', path])).toThrow(message);
  });
});

test('finding nothing is an error', () => {
  expect(() => find(project(emptyFiles('index.js')))).toThrow(
    expect.objectContaining({ code: 'NO_TESTS' }),
  );
});

test('that error names the files that look like tests', () => {
  const directory = project(emptyFiles('index.js', 'src/a.spec.ts', 'tests/b.py', 'tests/c.json'));
  expect(() => find(directory)).toThrow(/runner:\n {2}src\/a.spec.ts\n {2}tests\/b.py$/);
});

test('shards are disjoint, complete and even, whatever the order of the paths', () => {
  const names = [...'abcdefghijk'].map((letter) => `${letter}.t`);
  const directory = project(emptyFiles(...names));
  const property = fc.property(
    fc.shuffledSubarray(names, { minLength: 1 }),
    fc.integer({ min: 1, max: 13 }),
    (paths, count) => {
      const parts = Array.from({ length: count }, (_, at) =>
        find(directory, at % 2 ? paths : paths.toReversed(), { shard: { index: at + 1, count } }),
      );
      expect(parts.flat().sort()).toEqual(paths.toSorted());
      for (const part of parts)
        expect(Math.abs(part.length - paths.length / count)).toBeLessThan(1);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 50 });
});

test.each<[HarnessOptions, RegExp]>([
  [{ jobs: 0 }, /jobs must be a whole number, 1 or more/],
  [{ retries: 1.5 }, /retries must be a whole number/],
  [{ timeoutMs: Number.NaN }, /timeoutMs must be above 0/],
  [{ shard: { index: 3, count: 2 } }, /shard.count must be a whole number, 3 or more/],
  [{ encoding: 'morse' }, /morse/],
  [{ exec: 'ruby "-w' }, /A quote is never closed in: ruby "-w/],
])('refuses the options %j', (options, message) => {
  expect(() => new Harness(options)).toThrow(message);
});
