import { resolve } from 'node:path';
import {
  AbortEvent,
  MemoryStreamer,
  OutputEvent,
  printable,
  ResultEvent,
  type ResultOptions,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  type TestEvent,
  TestMetadataEvent,
} from '@testwire/formatter';
import { playFiles, playScenarios, type ScenarioName } from '@testwire/formatter/testing';
import { TestState } from '@testwire/test-state';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { MarkdownFormatter } from 'testwire-formatter-markdown';

const parser = new MarkdownIt({ html: true, linkify: true });
const played = playScenarios(MarkdownFormatter);

/** The summary of one file with these events, closed by this result, and then `after`. */
function summaryOf(
  events: TestEvent[],
  closing: ResultOptions = {},
  after: TestEvent[] = [],
): string {
  const streamer = new MemoryStreamer();
  const state = TestState.create({
    replay: true,
    formatters: [new MarkdownFormatter({ streamer })],
  });
  for (const event of [
    new TestMetadataEvent({ metadata: { files: true, durationMs: 0 } }),
    new SubtestStartEvent({ name: 'a.test.js' }),
    ...events,
    new SubtestEndEvent({ result: new ResultEvent({ diagnostics: { problems: [] }, ...closing }) }),
    ...after,
    new SetPlanEvent({ count: 1 }),
    new TestEndEvent(),
  ]) {
    state.postEvent(event);
  }
  return streamer.text('out');
}

const tokensOf = (markdown: string) =>
  parser.parse(markdown, {}).flatMap((token) => token.children ?? [token]);

/** The document without the contents of its code. */
const shapeOf = (markdown: string) =>
  tokensOf(markdown).map(({ type, content }) => (type === 'text' ? content : type));

test.each(Object.keys(played) as ScenarioName[])('the headline of %s is the verdict', (name) => {
  for (const { out, ok } of [played[name], playFiles(MarkdownFormatter, [name])]) {
    expect(out).toMatch(ok ? /^## ✅ Tests passed\n/ : /^## ❌ Tests failed\n/);
    expect(out.includes('### Failures')).toBe(!ok);
  }
});

test('a failure has its path, its place and a diff; a todo has none', () => {
  expect(playFiles(MarkdownFormatter, ['failure', 'todo', 'skipAll']).out).toBe(`## ❌ Tests failed

| Passed | Failed | Todo | Skipped | Files | Time |
|--:|--:|--:|--:|--:|--:|
| 1 | 1 | 3 | 0 | 3 | 0.0 s |

### Failures

#### \`failure.test.js\` › \`totals\`

At \`failure.test.js:12:3\`

\`\`\`diff
@@ equal: -expected +actual @@
  {
-   cents: 300,
+   cents: 299,
    items: [
      'tea'
    ]
\`\`\`
`);
});

test('what failed besides tests is told', () => {
  expect(played.bailOut.out).toContain('the database is gone');
  expect(played.crash.out).toContain('planned 3 tests but ran 2');
  expect(played.unknownEvent.out).toContain('coverage is 61%');
  const dying = [new OutputEvent({ stream: 'stderr', text: 'out of memory' })];
  expect(summaryOf(dying, { diagnostics: { problems: ['killed'] } })).toMatch(
    /killed[^#]*out of memory/,
  );
  expect(summaryOf([], { pass: true }, [new AbortEvent({ reason: 'interrupted' })])).toMatch(
    /^## ❌[^#]*interrupted/,
  );
});

test('a flaky file is listed with what failed at first', () => {
  const diagnostics = { flaky: true, attempts: [{ failures: ['connects'], problems: [] }] };
  expect(summaryOf([], { pass: true, diagnostics })).toMatch(/^## ✅.*on a retry.*connects/s);
});

test('a long string is shown where it differs', () => {
  const [expected, actual] = ['cat', 'dog'].map((end) => 'x'.repeat(900) + end);
  expect(summaryOf([new ResultEvent({ diagnostics: { expected, actual } })])).toMatch(
    /xcat'\n.*xdog'/,
  );
});

test('to a Markdown parser, any test text is code and changes nothing around it', () => {
  const pieces = [
    ...'`~*_|<>[]()\\&#!-$ \t\n\r\0\u2028',
    '```',
    '\n\n',
    '<b>',
    '</details>',
    '@you',
    'www.example.com',
    '&amp;',
  ];
  const texts = fc
    .string({ unit: fc.constantFrom(...pieces), maxLength: 12 })
    .filter((text) => text.trim() !== '');
  const render = (text: string): string => {
    const diagnostics = { message: text, expected: text, actual: { [text]: 1 }, stack: text };
    const trace = { file: text, line: 1, column: 1 };
    const closing = { diagnostics: { problems: [text] } };
    return summaryOf([new ResultEvent({ name: text, diagnostics, trace })], closing);
  };
  const plain = shapeOf(render('plain'));
  const property = fc.property(texts, (text) => {
    const markdown = render(text);
    expect(shapeOf(markdown)).toEqual(plain);
    expect(tokensOf(markdown)).toContainEqual(
      expect.objectContaining({ type: 'code_inline', content: printable(text) }),
    );
  });
  fc.assert(property, { seed: 6120, numRuns: 150 });
});

test('a place in the working directory is shown from there', () => {
  const trace = { file: resolve('cart.test.js'), line: 4, column: 2 };
  expect(summaryOf([new ResultEvent({ name: 'adds', trace })])).toContain('At `cart.test.js:4:2`');
});

test('the size is bounded, and the rest is counted', () => {
  const long = `${'😀`'.repeat(200)}\n`.repeat(100);
  const diagnostics = { message: long, stack: long, expected: long, actual: [long] };
  const failures = Array.from({ length: 200 }, () => new ResultEvent({ name: long, diagnostics }));
  const markdown = summaryOf(failures);
  const shown = markdown.match(/^#### /gm)?.length ?? 0;
  expect(Buffer.byteLength(markdown)).toBeLessThan(60_000);
  expect(parser.render(markdown).endsWith(`<p>… and ${200 - shown} more.</p>\n`)).toBe(true);
});
