import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Parser } from 'tap-parser';

function run(file, env = {}) {
  return spawnSync(process.execPath, [file], { cwd: join(__dirname, '..'), encoding: 'utf8', env });
}

test('tap-parser passes the suite', () => {
  const { status, stdout } = run('../examples/cart/cart.test.js');
  expect(status).toBe(0);
  expect(new Parser().end(stdout).results).toMatchObject({ ok: true, count: 5, todo: 1, skip: 1 });
});

test('tap-parser fails it for a failure of any library, and reads what was compared', () => {
  const { status, stdout } = run('test/fixtures/failing.js');
  const parser = new Parser();
  const failures = [];
  parser.on('fail', ({ diag }) => failures.push(diag));
  expect([status, parser.end(stdout).results]).toMatchObject([1, { ok: false, count: 8 }]);
  const file = join(__dirname, 'fixtures/failing.js');
  expect(failures).toMatchObject([
    { actual: { total: 1 }, expected: { total: 2 }, at: { file, line: 7 } },
    { actual: ['key: value', '- item'], expected: [], at: { file, line: 8 } },
    { actual: 0.5, at: { file, line: 9 } },
  ]);
});

test('the same suite prints pluses and minuses', () => {
  const { status, stdout } = run('test/fixtures/failing.js', {
    TESTWIRE_FORMATTER: '../examples/plus-minus.js',
  });
  expect([status, stdout]).toEqual([1, `${'+'.repeat(15)}-++${'-'.repeat(6)}\n`]);
});
