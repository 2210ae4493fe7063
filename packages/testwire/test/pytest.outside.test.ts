import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BIN = join(__dirname, '../bin/testwire.cjs');
/** Debian's name for it, which no virtual environment hides. */
const PYTEST = 'pytest-3';

const FILES = {
  'test_cart.py': `import pytest

class TestCart:
    def test_adds(self): pass

    def test_totals(self):
        print("basket <b>")
        assert 450 == 400

@pytest.mark.skip(reason="needs a card")
def test_pays(): pass

@pytest.mark.xfail(reason="rounding")
def test_rounds(): assert False
`,
  'test_tax.py': `import pytest

@pytest.mark.parametrize("rate", ["a/b", "]]>"])
def test_rates(rate): pass
`,
};

const cwd = mkdtempSync(join(tmpdir(), 'pytest-'));
beforeAll(() => {
  mkdirSync(join(cwd, 'tests'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, 'tests', name), text);
});
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (program: string, ...args: string[]) =>
  spawnSync(program, args, { cwd, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } });
const testwire = (...args: string[]) => run(process.execPath, BIN, ...args);

test.each(['xunit2', 'xunit1'])('a report of the family %s is shown as its modules', (family) => {
  const options = ['--color=yes', '-o', `junit_family=${family}`, '-o', 'junit_logging=system-out'];
  expect(run(PYTEST, `--junitxml=${family}/report.xml`, ...options).status).toBe(1);
  const { status, stdout } = testwire('read', family);
  expect(status).toBe(1);
  expect(stdout).toContain('FAIL tests.test_cart  1 failed, 1 passed, 1 todo, 1 skipped');
  expect(stdout).toContain('PASS tests.test_tax  2 passed');
  expect(stdout).toMatch(/TestCart › test_totals.*at tests\/test_cart\.py:8\n.*│ basket <b>/s);
});

test('a run that collects no test fails', () => {
  run(PYTEST, '--junitxml=none.xml', '-k', 'nothing');
  expect(testwire('read', 'none.xml')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('no test ran'),
  });
});

test('run takes the report from what pytest prints', () => {
  const exec = `sh -c '${PYTEST} -q --junitxml=/dev/stdout "$0" | cat'`;
  const files = Object.keys(FILES).map((name) => `tests/${name}`);
  const { stdout } = testwire('run', '--format', 'json', '-j1', '--exec', exec, ...files);
  expect(JSON.parse(stdout).files).toMatchObject([
    { ok: false, problems: [] },
    { ok: true, tests: [{ tests: [{ name: 'test_rates[a/b]' }, { name: 'test_rates[]]>]' }] }] },
  ]);
});
