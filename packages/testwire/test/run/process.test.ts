import { METER, MOST_MEMORY_KB } from './meter';
import { outcomeOf, PASSING, Project } from './project';

test.concurrent.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)(
  '%s leaves no child behind, writes complete reports and exits %i',
  async (signal, exit) => {
    const project = new Project({
      't/a.sh': PASSING,
      't/b.sh': 'trap "" TERM; echo ok 1 - early; echo $$ > p; mv p pid; exec sleep 600',
      't/c.sh': PASSING,
    });
    const child = project.start([
      '-j1',
      '--format',
      'json=out/r.json',
      '--format',
      'junit=out/r.xml',
    ]);
    const outcome = outcomeOf(child);
    await project.waitFor('pid');
    child.kill(signal);
    expect((await outcome).code).toBe(exit);
    expect(() => process.kill(Number(project.read('pid')), 0)).toThrow('ESRCH');
    expect(JSON.parse(project.read('out/r.json'))).toMatchObject({
      ok: false,
      problems: [expect.stringContaining(`interrupted by ${signal}`)],
      files: [{ ok: true }, { ok: false, signal: 'SIGKILL', tests: [{ name: 'early' }] }],
    });
    expect(project.read('out/r.xml')).toMatch(/interrupted.*<\/testsuites>\s*$/s);
  },
);

test.concurrent('--timeout ends a program that hangs', async () => {
  const project = new Project({ 't/a.sh': 'exec sleep 600' });
  expect(await project.json(['--timeout', '50ms'])).toMatchObject({
    code: 1,
    files: [{ ok: false, problems: [expect.stringMatching(/^timed out after 0\.05 s/)] }],
  });
});

test.concurrent('without a temporary folder, only a file that waits with much fails', async () => {
  const project = new Project({
    't/much.sh': `[ -e tried ] || { touch tried; yes ok - ${'x'.repeat(10_000)}; }; ${PASSING}`,
    't/noisy.sh': `yes ${'x'.repeat(10_000)} | head -n 5000; ${PASSING}`,
  });
  // An attempt that may be retried has to wait.
  const env = { TMPDIR: `${project.folder}/missing` };
  const { files } = await project.json(['-j1', '--retry', '1'], env);
  expect(files).toMatchObject([
    { attempts: [{ problems: [expect.stringMatching(/output cannot be kept.*missing/)] }] },
    { ok: true, flaky: false },
  ]);
});

test.concurrent.each([
  ['as they come', []],
  ['after they have waited', ['--retry', '1']],
])('a million points are judged whole, %s', async (_title, flags) => {
  const project = new Project({
    'meter.cjs': METER,
    'a.test.sh': 'echo 1..1000001; yes ok | head -n 1000000; echo not ok; echo Bail out!',
  });
  const { code, stderr } = await project.run(['--format', './meter.cjs', ...flags]);
  const { passed, kb } = JSON.parse(stderr);
  expect([code, passed]).toEqual([1, 1_000_000]);
  expect(kb).toBeLessThan(MOST_MEMORY_KB);
});
