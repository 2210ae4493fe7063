import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BIN = join(__dirname, '../bin/testwire.cjs');
const GO_TEST = 'go test -vet=off -json';

/** The source of each package's tests, from its third line on. */
const PACKAGES = {
  cart: `import ("fmt"; "testing")
func TestAdds(t *testing.T) { fmt.Print("no newline") }
func TestRoutes(t *testing.T) {
  for _, name := range []string{"a", "a/b"} { t.Run(name, func(t *testing.T) { t.Parallel() }) }
}
func TestLater(t *testing.T) { t.Skip("no database") }
func BenchmarkAdd(b *testing.B) {}`,
  tax: `import ("fmt"; "testing")
func TestRounds(t *testing.T) { t.Run("up", func(t *testing.T) { t.Errorf("got %d, want 2", 1) }) }
func Example() {
  fmt.Println("one")
  // Output: two
}`,
  panics: `import "testing"
func TestPanics(t *testing.T) { panic("no such row") }`,
  hangs: `import ("testing"; "time")
func TestHangs(t *testing.T) { time.Sleep(time.Hour) }`,
  leaks: `import ("os"; "testing")
func TestMain(m *testing.M) { m.Run(); os.Exit(3) }
func TestFine(t *testing.T) {}`,
  broken: `import "testing"
func TestBroken(t *testing.T) { nope() }`,
};

interface Reported {
  name: string;
  ok: boolean;
  tests: Reported[];
}

const cwd = mkdtempSync(join(tmpdir(), 'testwire-go-'));
const env = { ...process.env, NO_COLOR: '1', GOPROXY: 'off', GOFLAGS: '' };

beforeAll(() => {
  writeFileSync(join(cwd, 'go.mod'), 'module example.com/shop\n\ngo 1.19\n');
  for (const [name, source] of Object.entries(PACKAGES)) {
    mkdirSync(join(cwd, name));
    writeFileSync(join(cwd, name, `${name}_test.go`), `package ${name}\n\n${source}\n`);
  }
  mkdirSync(join(cwd, 'untested'));
  writeFileSync(join(cwd, 'untested/untested.go'), 'package untested\n');
});
afterAll(() => rmSync(cwd, { recursive: true }));
jest.setTimeout(300_000);

function go(args: string): string {
  return spawnSync('sh', ['-c', `${GO_TEST} ${args} 2>&1`], { cwd, env, encoding: 'utf8' }).stdout;
}

function testwire(args: string[], input = ''): { status: number | null; stdout: string } {
  return spawnSync(process.execPath, [BIN, ...args], { cwd, env, input, encoding: 'utf8' });
}

function pathsOf({ name, ok, tests }: Reported): string[] {
  if (tests.length === 0) return [`${name}: ${ok}`];
  return tests.flatMap(pathsOf).map((path) => `${name} > ${path}`);
}

test('a run that passes has each test, as often as it ran', () => {
  const report = go('-count 2 -bench . -benchtime 1x ./cart ./untested');
  const { status, stdout } = testwire(['read', '--format', 'json'], report);
  const twice = ['TestAdds', 'TestRoutes > a', 'TestRoutes > a/b', 'TestLater'];
  expect(JSON.parse(stdout).files.flatMap(pathsOf).sort()).toEqual(
    [
      ...[...twice, ...twice, 'BenchmarkAdd'].map((it) => `example.com/shop/cart > ${it}: true`),
      'example.com/shop/untested: true',
    ].sort(),
  );
  expect(status).toBe(0);
});

test.each([
  [
    './tax',
    [
      'TestRounds › up',
      'got 1, want 2',
      'at tax/tax_test.go:4',
      '> 4 │ func TestRounds',
      '- expected  two',
    ],
  ],
  ['./panics', ['panic: no such row', 'at panics/panics_test.go:4']],
  ['-timeout 1s ./hangs', ['test timed out after 1s', 'at hangs/hangs_test.go:4']],
  ['./leaks', ['the package failed outside its tests']],
  ['./broken', ['undefined: nope', 'at broken/broken_test.go:4']],
])('go test %s fails with its cause', (args, texts) => {
  const { status, stdout } = testwire(['read'], go(args));
  for (const text of texts) expect(stdout).toContain(text);
  expect(stdout).not.toMatch(/=== RUN|--- FAIL/);
  expect(status).toBe(1);
});

test('a program may print the report', () => {
  writeFileSync(join(cwd, 'go.sh'), `#!/bin/sh\nexec ${GO_TEST} ./cart ./tax\n`, { mode: 0o755 });
  const { status, stdout } = testwire(['run', 'go.sh']);
  expect(stdout).toContain('example.com/shop/tax › TestRounds › up');
  expect(stdout).toContain('2 failed, 3 passed, 1 skipped');
  expect(status).toBe(1);
});
