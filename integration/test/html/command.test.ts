import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const TESTWIRE = dirname(require.resolve('testwire/package.json'));
const cwd = mkdtempSync(join(tmpdir(), 'testwire-html-'));
afterAll(() => rmSync(cwd, { recursive: true }));

mkdirSync(join(cwd, 'node_modules'));
symlinkSync(TESTWIRE, join(cwd, 'node_modules/testwire'), 'junction');
for (const name of ['a', 'b', 'c', 'd'])
  writeFileSync(join(cwd, `${name}.test.cjs`), `require('testwire').is('${name}', 'a');`);

const node = (args: string[], env = {}) =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: { ...process.env, ...env } });
const testwire = (line: string) => node([join(TESTWIRE, 'bin/testwire.cjs'), ...line.split(' ')]);

test('merged shards tell the page on which shard and job each file ran', () => {
  for (const shard of [1, 2]) testwire(`--jobs 2 --shard ${shard}/2 --format facts=${shard}.log`);
  expect(testwire('read 1.log 2.log --format html=report.html').status).toBe(1);
  const html = readFileSync(join(cwd, 'report.html'), 'utf8');
  expect(html).toContain('Tests: 3 failed, 1 passed.');
  const files = /id="file-data">(.*?)\n<\/script/s
    .exec(html)[1]
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(files.map(({ file }) => `${file.shard} ${file.job}`).sort()).toEqual([
    '1/2 1',
    '1/2 2',
    '2/2 1',
    '2/2 2',
  ]);
});

test('a test program on its own prints a page', () => {
  const { status, stdout } = node(['b.test.cjs'], { TESTWIRE_FORMATTER: 'html' });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^<!doctype html>.*<h1>Failed<\/h1>.*b\.test\.cjs.*<\/html>\n$/s);
});
