import { join } from 'node:path';
import { type FileOutcome, runDescriptionOf } from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import FactsFormatter from '@testwire/formatter-facts';
import { type Decoder, readFiles } from '@testwire/harness';
import { ReportWriter } from '@testwire/harness-fact';
import { project } from '../project';
import { runFiles } from '../run-files';
import { Recorder, read } from './recorder';

/** After `report`, each word opens a `[file`, closes it with `]start,time`, or is a `+` or `-` test. */
const words: Decoder = {
  recognizes: (start) => start.startsWith('report'),
  createParser({ onFact }) {
    let text = '';
    return {
      hasGivenUp: false,
      write(chunk) {
        text += Buffer.from(chunk).toString();
      },
      end() {
        const report = new ReportWriter(onFact);
        for (const [, sign, name = ''] of text.matchAll(/ (\S)(\S*)/g)) {
          const [startedAt, durationMs] = name ? name.split(',').map(Number) : [];
          if (sign === '[') report.openFile(name);
          else if (sign === ']') report.close({ startedAt, durationMs });
          else if (sign === '!') report.close({ pass: false });
          else report.addTest({ name, pass: sign === '+' });
        }
        report.end(report.depth > 0 ? { kind: 'unfinished', message: 'cut off' } : undefined, 1);
      },
    };
  },
};

async function readAll(inputs: Record<string, string>) {
  const folder = project(inputs);
  const [recorder, streamer] = [new Recorder(), new MemoryStreamer()];
  const history = await readFiles(
    Object.keys(inputs).map((name) => join(folder, name)),
    { formatters: [recorder, new FactsFormatter({ streamer })], decoders: [words] },
  );
  const short = (text: string): string => text.replaceAll(`${folder}/`, '');
  const files = recorder.resultsAt(0).map(({ fileOutcome }) => fileOutcome as FileOutcome);
  return {
    ok: history.testWasSuccessful,
    files,
    names: files.map(({ name }) => short(name)),
    problems: [...files, history].flatMap((it) => it.problems.map(({ message }) => short(message))),
    run: recorder.events.map(runDescriptionOf).findLast((it) => it.durationMs !== undefined),
    log: streamer.text(),
  };
}

test('the files of a report are files of the run', async () => {
  const { ok, files } = await readAll({ r: 'report [a +x ]1000,5 [b -y ]' });
  expect(ok).toBe(false);
  expect(files).toMatchObject([
    { name: 'a', ok: true, startedAt: 1000, durationMs: 5 },
    { name: 'b', ok: false, failures: ['y'], problems: [] },
  ]);
});

test('tests outside every file make one more, which is named after the input', async () => {
  const { names, files } = await readAll({ r: 'report +x [a +y ] -z' });
  expect(names).toEqual(['a', 'r']);
  expect(files[1]).toMatchObject({ ok: false, failures: ['z'], problems: [] });
});

test('a name that an earlier report has used is shown with its input', async () => {
  const { names, files } = await readAll({
    linux: 'report [a +x ] [a +y ]',
    mac: 'report [a +x ] [b +x ] [ +x ]',
  });
  expect(names).toEqual(['a', 'a', 'a [mac]', 'b', 'mac']);
  expect(files[2]?.path).toBe('a');
});

test('a report that is cut off fails the open file, and names itself', async () => {
  const { files, problems } = await readAll({ r: 'report [a +x ] [b +y' });
  expect(files.map(({ ok }) => ok)).toEqual([true, false]);
  expect(problems).toEqual(['r, line 1: cut off']);
});

test('a file fails on the word of its report alone', async () => {
  expect(await readAll({ r: 'report [a +x !' })).toMatchObject({
    ok: false,
    problems: ['r says that it failed'],
  });
});

test.each([
  ['another report', 'report [a +x ]', true],
  ['TAP', '1..1\nok\n', true],
  ['another empty one', 'report', false],
  ['a file without tests', 'report [a ]', false],
  ['TAP that skips all', '1..0 # SKIP\n', false],
])('an empty report beside %s', async (_, other, ok) => {
  const result = await readAll({ empty: 'report', other });
  expect(result.files[0]).toMatchObject({ ok: true, skip: 'the report holds no test' });
  expect(result).toMatchObject({ ok, problems: ok ? [] : ['no test ran: no report holds one'] });
});

test.each([
  ['one after the other', '[a +x ]1000,10 [b +x ]5000,20', 30],
  ['side by side', '[a +x ]1000,10 [b +x ]1005,20', 25],
])('the time of a run whose files ran %s', async (_, files, durationMs) => {
  expect((await readAll({ r: `report ${files}` })).run).toMatchObject({
    startedAt: 1000,
    durationMs,
  });
});

test.each(['report [a +x ] +y', 'report [a -x ]', 'report [a +x', 'report'])(
  'the fact log of "%s" reads back with the same files and verdict',
  async (report) => {
    const { ok, files, log } = await readAll({ r: report });
    const again = await read(log);
    expect(again.ok).toBe(ok);
    expect(again.files.map(({ fileOutcome }) => fileOutcome)).toEqual(files);
  },
);

test('a decoder may keep the chunks that it gets', async () => {
  const chunks: Uint8Array[] = [];
  const write = (chunk: Uint8Array): void => void chunks.push(chunk);
  const keeper: Decoder = {
    recognizes: () => true,
    createParser: () => ({ hasGivenUp: false, write, end() {} }),
  };
  const text = Array.from({ length: 50_000 }, (_, n) => n).join();
  await readFiles([join(project({ text }), 'text')], { formatters: [], decoders: [keeper] });
  expect(Buffer.concat(chunks).toString() === text).toBe(true);
});

test('a program that prints a report is one file, and fails if that is empty', async () => {
  const { files } = await runFiles(
    { 'a.sh': "echo 'report [a +x ] [b +y ] +z'", 'b.sh': 'echo report' },
    { decoders: [words], jobs: 1 },
  );
  expect(files).toMatchObject([
    { name: 'a.sh', ok: true, tests: ['a', 'b', 'z'] },
    { name: 'b.sh', ok: false, problems: ['the report holds no test'] },
  ]);
});
