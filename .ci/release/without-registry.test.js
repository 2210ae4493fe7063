import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Project, ROOT, tool } from './project.js';
import { useTestwire } from './use-testwire.js';

const tarballs = await new Project().pack();

test('publint and Are The Types Wrong find nothing', { concurrency: 2 }, async (t) => {
  const project = new Project();
  const check = async (tarball) => {
    await project.run(tool('publint'), ['run', '--strict', tarball]);
    await project.run(tool('attw'), ['--no-definitely-typed', tarball]);
  };
  await Promise.all(
    tarballs.map((tarball) => t.test(tarball.split('/').at(-1), () => check(tarball))),
  );
});

test('the packed tarballs install with npm', async () => {
  const project = new Project();
  await project.run('npm', ['install', '--no-audit', ...tarballs]);
  await useTestwire(project);
});

test('the repository installs with npm, as testwire', async () => {
  const project = new Project();
  await project.run('npm', ['install', '--no-audit', `git+file://${ROOT}`]);
  await useTestwire(project);
  const binaries = join(project.folder, 'node_modules/testwire/dist/node_modules/@esbuild');
  assert.deepEqual(readdirSync(binaries), [`${process.platform}-${process.arch}`]);
});
