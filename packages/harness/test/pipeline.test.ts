import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  isEventOf,
  ResultEvent,
  runDescriptionOf,
  SetPlanEvent,
  type TestEvent,
} from '@testwire/events';
import { type Decoder, Harness, type HarnessOptions, readFiles } from '@testwire/harness';
import { Fact } from '@testwire/harness-fact';
import { project } from './project';
import { PASSING, runFiles, runIn } from './run-files';

const waitFor = (file: string): string => `until [ -e ${file} ]; do sleep 0.02; done`;
const outcomesIn = (top: TestEvent[]) =>
  top.flatMap((event) => (isEventOf(event, 'result') && event.fileOutcome) || []);

describe('a program goes on only once its first line has reached the handlers', () => {
  const inNode = `const wait = setInterval(() => {
    if (require('node:fs').existsSync('seen')) { clearInterval(wait); console.log('ok 2\\n1..2'); }
  }, 20);`;
  const rest = `${waitFor('seen')}; echo ok 2; echo 1..2`;

  test.each<[string, Record<string, string>, HarnessOptions]>([
    ['a pass', { 'a.sh': `echo ok 1 - sign; ${rest}` }, {}],
    ['a failure', { 'a.sh': `echo not ok 1 - sign; ${rest}` }, {}],
    ['plain output', { 'a.sh': `echo sign; ${waitFor('seen')}; ${PASSING}` }, {}],
    ['standard error', { 'a.sh': `echo sign >&2; ${waitFor('seen')}; ${PASSING}` }, {}],
    ['TAP from Node', { 'a.cjs': `console.log('ok 1 - sign'); ${inNode}` }, {}],
    ['one job', { 'a.sh': `echo ok 1 - sign; ${rest}`, 'b.sh': PASSING }, { jobs: 1 }],
    ['the last file', { 'a.sh': `echo ok 1 - sign; ${rest}`, 'b.sh': PASSING }, { jobs: 2 }],
  ])('%s', async (_title, sources, options) => {
    const directory = project(sources);
    const acceptEvent = ({ summary }: TestEvent): void => {
      if (summary === 'sign') writeFileSync(join(directory, 'seen'), '');
    };
    const harness = new Harness({ directory, live: true, timeoutMs: 30_000, ...options });
    const { history } = await harness.run(Object.keys(sources), { formatters: [{ acceptEvent }] });
    expect(history.lastResult?.fileOutcome).toMatchObject({ exit: 0, problems: [] });
  });
});

test('a file that waits on disk arrives as one that passes straight through', async () => {
  const source = `echo 1..30002; seq -f 'ok %g - point' 30000; echo "# note"
    printf '    not ok - inner\\n      ---\\n      got: 1\\n      ...\\n    1..1\\nok 30001 - outer\\n'
    echo 'ok 7 # SKIP again'`;
  const streamOf = async (retries: number) => {
    const events: unknown[] = [];
    const acceptEvent = (event: TestEvent): void => {
      const { name, number, pass, diagnostics } = event as ResultEvent;
      if (event.nested) events.push([event.summary, name, number, pass, diagnostics]);
    };
    // An attempt that may be retried waits, and so does one that bails out at its end.
    const sources = { 'a.sh': `${source}; echo Bail out!` };
    const { history } = await runFiles(sources, { retries, formatters: [{ acceptEvent }] });
    return { events, problems: history.lastResult?.fileOutcome?.problems };
  };
  const [direct, spooled] = [await streamOf(0), await streamOf(1)];
  expect(direct.events.length).toBeGreaterThan(30_000);
  expect(direct.problems?.map(({ kind }) => kind)).toEqual(['plan', 'bail', 'parse']);
  expect(JSON.stringify(spooled)).toBe(JSON.stringify(direct));
});

test.each([0, 1])(
  'the verdict heeds what an early handler edits (retries: %d)',
  async (retries) => {
    const strict = {
      acceptEvent(event: TestEvent) {
        if (isEventOf(event, 'result') && !event.name) event.pass = false;
      },
    };
    const harness = new Harness({ directory: project({ 'a.sh': PASSING }), retries });
    const { history } = await harness.run(['a.sh'], { earlyHandlers: [strict], formatters: [] });
    expect(history.lastResult?.fileOutcome).toMatchObject({ ok: false, failures: ['test 1'] });
  },
);

test('each problem has its kind, and each attempt its times', async () => {
  const before = Date.now();
  const { top } = await runFiles(
    {
      'exit.sh': `${PASSING}; exit 3`,
      'signal.sh': `${PASSING}; kill -9 $$`,
      'plan.sh': 'echo 1..2; echo ok',
      'open.sh': 'echo 1..0; echo "pragma +strict"; echo noise',
      launch: '#!/usr/bin/env absent',
      'bail.sh': 'echo Bail out!',
    },
    { jobs: 1, retries: 1 },
  );
  const outcomes = outcomesIn(top);
  const kinds = outcomes.map(({ problems }) => problems.map(({ kind }) => kind).join());
  expect(kinds).toEqual(['exit', 'signal', 'plan', 'parse', 'launch', 'bail']);

  const { startedAt, attempts: [first] = [] } = outcomes[0] ?? {};
  expect(first).toMatchObject({ ok: false, exit: 3, problems: [{ kind: 'exit' }] });
  const runStart = runDescriptionOf(top[1] as TestEvent).startedAt;
  const times = [before, runStart, first?.startedAt, startedAt, Date.now()];
  expect(times).toEqual(times.map(Number).sort((a, b) => a - b));
});

describe('a decoder of your own', () => {
  const dots: Decoder = {
    recognizes: (start) => (start.length < 5 ? undefined : start.startsWith('dots:')),
    createParser({ onFact }) {
      let count = 0;
      return {
        hasGivenUp: false,
        write(chunk) {
          for (const [mark] of Buffer.from(chunk).toString().matchAll(/[.F]/g))
            onFact(Fact.of(new ResultEvent({ pass: mark === '.', name: `dot ${++count}` })));
        },
        end: () => onFact(Fact.of(new SetPlanEvent({ count }))),
      };
    },
  };

  test('reads the programs that it recognises, beside TAP', async () => {
    const sources = { 'a.sh': 'echo warm >&2; echo dots: .F', 'b.sh': PASSING };
    const { files } = await runIn(project(sources), ['a.sh', 'b.sh'], {
      decoders: [dots],
      jobs: 1,
    });
    expect(files).toMatchObject([
      { ok: false, tests: ['dot 1', 'dot 2'], output: ['stderr: warm'], problems: [] },
      { ok: true },
    ]);
  });

  test.each([
    [['do', 'ts', ': ..'], true],
    [[Buffer.from('\ufeffdots: ..', 'utf16le')], true],
    [['dots: F'], false],
    [['1..0'], true],
    [['dot'], false],
  ])('is asked until it can tell: %j', async (stdin, ok) => {
    const history = await readFiles([], { stdin, decoders: [dots], formatters: [] });
    expect(history.testWasSuccessful).toBe(ok);
  });
});
