import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MemoryStreamer } from '@testwire/formatter';
import FactsFormatter from '@testwire/formatter-facts';
import HtmlFormatter from '@testwire/formatter-html';
import JsonFormatter from '@testwire/formatter-json';
import JunitFormatter from '@testwire/formatter-junit';
import PrettyFormatter from '@testwire/formatter-pretty';
import TapFormatter from '@testwire/formatter-tap';
import { Harness, readFiles } from '@testwire/harness';
import fc from 'fast-check';
import MarkdownFormatter from 'testwire-formatter-markdown';
import { tapStreams } from './tap-streams';

const CLASSES = {
  pretty: PrettyFormatter,
  junit: JunitFormatter,
  json: JsonFormatter,
  html: HtmlFormatter,
  markdown: MarkdownFormatter,
  tap: TapFormatter,
  facts: FactsFormatter,
};
type Texts = Record<keyof typeof CLASSES, string>;

const directory = mkdtempSync(join(tmpdir(), 'testwire-verdicts-'));
afterAll(() => rmSync(directory, { recursive: true }));

/** What every formatter writes of the run that `post` gives them. */
async function textsOf(post: (formatters: never[]) => Promise<unknown>): Promise<Texts> {
  const formatters = Object.values(CLASSES).map(
    (Class) => new Class({ streamer: new MemoryStreamer(), color: false }),
  );
  await post(formatters as never[]);
  const texts = formatters.map(({ streamer }) => (streamer as MemoryStreamer).text('out'));
  return Object.fromEntries(Object.keys(CLASSES).map((name, at) => [name, texts[at]])) as Texts;
}

const reread = (text: string) =>
  textsOf((formatters) => readFiles([], { stdin: [text], formatters }));

/** JUnit has one word for a todo and a skip. */
const summary = (ok: boolean, passed = 0, failed = 0, excused = 0) => ({
  ok,
  passed,
  failed,
  excused,
});

/** `line` is as in `1 failed, 12 passed`. */
function ofCounts(ok: boolean, line = '') {
  const count = (word: string) => Number(new RegExp(`(\\d+) ${word}`).exec(line)?.[1] ?? 0);
  return summary(ok, count('passed'), count('failed'), count('todo') + count('skipped'));
}

function ofPretty(text: string) {
  return ofCounts(/^PASSED in /m.test(text), /^Tests +(.*)$/m.exec(text)?.[1]);
}

function ofHtml(text: string) {
  return ofCounts(text.includes('<h1>Passed'), /<p>Tests: ([^.]*)/.exec(text)?.[1]);
}

function ofMarkdown(text: string) {
  const [passed, failed, todo = 0, skipped = 0] = (
    /^\| \d.*/m.exec(text)?.[0].match(/\d+/g) ?? []
  ).map(Number);
  return summary(text.includes('Tests passed'), passed, failed, todo + skipped);
}

function ofJunit(text: string) {
  const cases = text.split('<testcase ').slice(1);
  const tests = cases.filter((it) => !/^[^>]* name="\((?:file|run)\)/.test(it));
  const count = (tag: string) => tests.filter((it) => it.includes(`<${tag} `)).length;
  const [failed, excused] = [count('failure'), count('skipped')];
  return summary(!text.includes('<failure '), tests.length - failed - excused, failed, excused);
}

/** JSON lists every point. A failing one counts unless all it says is that one inside has failed. */
function ofJson(text: string) {
  const failedIn = ({ tests, unfinished = [] }): number =>
    [...tests.map(failedOf), ...unfinished.map(failedIn)].reduce((sum, count) => sum + count, 0);
  const failedOf = (test): number => {
    const inside = failedIn(test);
    return inside + Number(!test.ok && (inside === 0 || 'problems' in test));
  };
  const { ok, files } = JSON.parse(text);
  return { ok, failed: failedIn(files[0]) };
}

test('a stream gets one verdict and one set of counts, live and replayed', async () => {
  const verdicts = new Set<boolean>();
  const property = fc.asyncProperty(tapStreams, async (tap) => {
    const file = join(directory, 'stream.tap');
    writeFileSync(file, tap);
    const run = (retries: number) =>
      textsOf((formatters) =>
        new Harness({ exec: 'cat', live: true, retries }).run([file], { formatters }),
      );
    const live = await run(0);
    const readings = [live, await run(1), await reread(tap), await reread(live.facts)];

    const expected = ofPretty(live.pretty);
    for (const { pretty, junit, markdown, json, html } of readings) {
      expect(ofPretty(pretty)).toEqual(expected);
      expect(ofJunit(junit)).toEqual(expected);
      expect(ofHtml(html)).toEqual(expected);
      expect(ofMarkdown(markdown)).toEqual(expected);
      expect(ofJson(json)).toEqual({ ok: expected.ok, failed: expected.failed });
    }
    // In TAP a file is one more subtest, and so may count as a test.
    expect(ofPretty((await reread(live.tap)).pretty).ok).toBe(expected.ok);
    verdicts.add(expected.ok);
  });
  await fc.assert(property, { seed: 11, numRuns: 60 });
  expect(verdicts.size).toBe(2);
});
