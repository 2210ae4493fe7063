import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

function prove(file) {
  const args = ['--norc', '--exec', process.execPath, file];
  return spawnSync('prove', args, { cwd: join(__dirname, '..'), encoding: 'utf8' });
}

test.each([
  ['../examples/cart/cart.test.js', 5],
  ['test/fixtures/awkward.js', 400],
])('prove passes %s', (file, count) => {
  const { status, stdout, stderr } = prove(file);
  expect(stdout).toMatch(new RegExp(`Tests=${count},.*Result: PASS`, 's'));
  expect([status, stderr]).toEqual([0, '']);
});

test('prove fails the right tests, and shows where', () => {
  const { status, stdout, stderr } = prove('test/fixtures/failing.js');
  expect(stdout).toMatch(/Failed tests: {2}6-8\n.*Tests=8,.*Result: FAIL/s);
  expect(stdout).not.toContain('Parse errors');
  expect(stderr).toMatch(/Failed test 'half a cent' at .*failing\.js:9/);
  expect(status).toBe(1);
});
