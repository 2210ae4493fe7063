import { isEventOf, type TestEvent } from '@testwire/events';
import { readFiles } from '@testwire/harness';
import { runFiles } from '../run-files';
import { Recorder, read } from './recorder';

const xml = (inside = ''): string =>
  `<?xml version="1.0"?>\n<testsuite name="s">\n<testcase name="t">${inside}</testcase>\n</testsuite>\n`;
const PASSING = '1..1\nok 1 - tap\n';
const FAILING = '1..1\nnot ok 1 - tap\n';

const testsOf = (recorder: Recorder) => recorder.resultsAt(1).map(({ name }) => name);

describe.each([
  ['a passing report', xml()],
  ['a failing report', xml('<failure/>')],
  ['the start of a report', '<testsuite name="s">\n'],
  ['other XML', '<?xml version="1.0"?>\n<config/>\n'],
  ['JSON', '{"testsuite":"<testsuite>"}\n'],
])('TAP after %s', (_, before) => {
  test.each([PASSING, FAILING])('is read, and decides: %j', async (tap) => {
    const { ok, recorder } = await read(before + tap);
    expect([ok, testsOf(recorder)]).toEqual([tap === PASSING, ['tap']]);
  });
});

test('a failing report that TAP overrules leaves a warning', async () => {
  const { files } = await read(xml('<failure/>') + PASSING);
  expect(files[0]?.fileOutcome?.warnings).toEqual([expect.stringContaining('a failing report')]);
});

test('a report after TAP is only output', async () => {
  expect((await read(`ok 1 - tap\n${xml()}`)).problems).toEqual([
    expect.stringContaining('gave no plan'),
  ]);
});

test('TAP that a test has printed is not read, not even in a damaged report', async () => {
  const printed = `<system-out>\n${PASSING}`;
  expect((await read(xml(`<failure/>${printed}</system-out>`))).ok).toBe(false);
  expect((await read(`<testsuite><testcase>${printed}`)).ok).toBe(false);
  expect((await read(`<testsuite><testcase><system-out>\x1b\n${PASSING}`)).ok).toBe(false);
});

test('TAP that comes too late to be read fails the stream', async () => {
  const recorder = new Recorder();
  const stdin = ['log\n', xml(`<!--${' '.repeat(2 ** 20)}-->`), FAILING];
  await readFiles([], { stdin, formatters: [recorder] });
  expect(recorder.resultsAt(0).at(-1)?.diagnostics?.problems).toEqual([
    expect.stringContaining('TAP starts here and is not read'),
  ]);
});

test('a stream that pauses inside a report shows the files so far', async () => {
  let onFile = (): void => {};
  const seen = new Promise<void>((resolve) => {
    onFile = resolve;
  });
  async function* stdin(): AsyncGenerator<string> {
    yield '<testsuites><testsuite><testcase/></testsuite>';
    await seen;
    yield '</testsuites>';
  }
  const acceptEvent = (event: TestEvent): void => {
    if (isEventOf(event, 'result') && event.fileOutcome) onFile();
  };
  const history = await readFiles([], { stdin: stdin(), formatters: [{ acceptEvent }] });
  expect(history.testWasSuccessful).toBe(true);
});

test('other XML fails with the cause', async () => {
  const { ok, problems } = await read('<?xml version="1.0"?>\n<coverage/>\n');
  expect(ok).toBe(false);
  expect(problems).toContain('this is no JUnit report: its root is <coverage>, not <testsuites>');
});

test('a program may print a report amid other output, and its exit code still counts', async () => {
  const prints = `echo before; echo '${xml()}'; echo after`;
  const { files } = await runFiles({ 'a.sh': prints, 'b.sh': `${prints}; exit 3` }, { jobs: 1 });
  expect(files).toMatchObject([
    { ok: true, tests: ['s'], output: ['stdout: before', 'stdout: after'] },
    { ok: false, problems: ['exited with code 3'] },
  ]);
});
