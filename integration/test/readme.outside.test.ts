import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, createProject, outputLike } from './run-doc';

const cwd = createProject();
afterAll(() => rmSync(cwd, { recursive: true }));

test("the README's first commands report on four languages, as it shows", () => {
  const [commands, shown] = blocksOf('../README.md', 'sh|');
  cpSync(join(__dirname, 'fixtures/four-languages'), cwd, { recursive: true });
  // Files are reported as they end, so only one job gives them a fixed order.
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module", "testwire": { "jobs": 1 } }');

  const env = { PATH: process.env.PATH, HOME: process.env.HOME, GOPROXY: 'off' };
  const runs = commands
    .split('\n')
    .filter(Boolean)
    .map((command) => spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' }));

  expect(runs.map(({ status }) => status)).toEqual([0, 0, 1, 1]);
  const { stdout } = runs[3];
  expect(stdout).toMatch(outputLike(shown));
  expect(stdout).toMatch(/^::error file=stock\/stock_test\.go,line=9,/m);
  expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toContain('4 left, want 3');
});
