import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { Harness } from '@testwire/harness';
import { emptyFiles, project } from './project';

test('in a repository, git says what is ignored', () => {
  const root = project({
    ...emptyFiles('app/a.test.js', 'app/local.test.js', 'app/dist/b.test.js'),
    ...emptyFiles('app/gen/tracked.test.js', 'app/gen/untracked.test.js'),
    '.gitignore': 'dist/\ngen/\n',
  });
  execFileSync('git', ['init', '--quiet'], { cwd: root });
  execFileSync('git', ['add', '--force', 'app/gen/tracked.test.js'], { cwd: root });
  appendFileSync(join(root, '.git/info/exclude'), 'local.test.js\n');

  const harness = new Harness({ directory: join(root, 'app') });
  expect(harness.find()).toEqual(['a.test.js', 'gen/tracked.test.js']);
  expect(harness.find(['dist'])).toEqual(['dist/b.test.js']);
});

test('the variables of a git hook hide no tracked test', () => {
  const root = project({
    ...emptyFiles('app/a.test.js', 'app/b.test.js'),
    'app/.gitignore': 'b.*',
  });
  execFileSync('git', ['init', '--quiet'], { cwd: root });
  execFileSync('git', ['add', '--force', '.'], { cwd: root });
  const before = process.env;
  process.env = { ...before, GIT_DIR: join(root, '.git'), GIT_INDEX_FILE: '.git/index' };
  try {
    expect(new Harness({ directory: join(root, 'app') }).find()).toEqual([
      'a.test.js',
      'b.test.js',
    ]);
  } finally {
    process.env = before;
  }
});
