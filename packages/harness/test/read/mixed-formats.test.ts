import { MemoryStreamer } from '@testwire/formatter';
import FactsFormatter from '@testwire/formatter-facts';
import { readFiles } from '@testwire/harness';
import { read } from './recorder';

const TAP = '1..1\nok 1 - adds\n';
const JUNIT = '<?xml version="1.0"?>\n<testsuite name="s"><testcase name="adds"/></testsuite>\n';
const GO = [
  '{"Time":"2024-05-01T10:00:00Z","Action":"run","Package":"shop","Test":"TestAdds"}',
  '{"Time":"2024-05-01T10:00:01Z","Action":"pass","Package":"shop","Test":"TestAdds"}',
  '{"Time":"2024-05-01T10:00:01Z","Action":"pass","Package":"shop"}\n',
].join('\n');

async function storedRunOf(text) {
  const streamer = new MemoryStreamer();
  await readFiles([], { stdin: [text], formatters: [new FactsFormatter({ streamer })] });
  return streamer.text();
}

const unread = (format) => expect.stringContaining(`${format} starts here and is not read`);

test.each([
  ['before', GO + JUNIT],
  ['after', JUNIT + GO],
])('Go that stands %s JUnit in one stream fails it', async (_, text) => {
  const { ok, problems } = await read(text);
  expect([ok, problems]).toEqual([false, expect.arrayContaining([unread("Go's JSON")])]);
});

test.each([
  ['TAP', '', TAP],
  ['JUnit XML', '', JUNIT],
  ['JUnit XML', JUNIT, ''],
  ["Go's JSON", '', GO],
  ["Go's JSON", GO, ''],
])('%s beside a stored run fails the run (%#)', async (format, before, after) => {
  const { ok, runProblems } = await read(before + (await storedRunOf(TAP)) + after);
  expect([ok, runProblems]).toEqual([false, [unread(format)]]);
});

test('other noise may stand around a stored run, and anything inside it', async () => {
  const lines = (await storedRunOf(TAP + JUNIT)).split('\n');
  const text = [
    '> shop@1.0.0 test',
    ...lines.toSpliced(2, 0, TAP + JUNIT + GO),
    'ok  \tshop\t0.1s',
  ];
  expect((await read(text.join('\n'))).ok).toBe(true);
});

test.each([
  ['JUnit XML', JUNIT],
  ["Go's JSON", GO],
])('%s after TAP is output, with one warning', async (format, report) => {
  const { ok, files } = await read(TAP + report + report);
  expect([ok, files[0]?.fileOutcome?.warnings]).toEqual([true, [unread(format)]]);
});

test('a comment may quote a report', async () => {
  const { files } = await read(TAP + (JUNIT + GO).replace(/^(?=.)/gm, '# '));
  expect(files[0]?.fileOutcome?.warnings).toEqual([]);
});
