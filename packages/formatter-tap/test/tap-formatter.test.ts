import { AbortEvent, CommentEvent, ResultEvent, TestStartEvent } from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import { TapFormatter } from '@testwire/formatter-tap';

function tapOf(...events) {
  const streamer = new MemoryStreamer();
  const formatter = new TapFormatter({ streamer });
  for (const event of events) formatter.acceptEvent(event, { history: { counter: 0 } });
  return streamer.text('out');
}

test.each([
  ['a # TODO', 'a \\# TODO'],
  ['a\\# SKIP', 'a\\\\\\# SKIP'],
  ['a\nok 2', 'a\\nok 2'],
  ['\x1b[2J', '\\x1b[2J'],
  ['if (a) {', 'if (a) \\x7b'],
  ['{ a } é', '{ a } é'],
])('the name %j is written as %s', (name, written) => {
  expect(tapOf(new ResultEvent({ pass: true, name }))).toBe(`ok 1 - ${written}\n`);
});

test('a failure has its diagnostics and place as YAML without block scalars', () => {
  const diagnostics = {
    stack: 'at a\nat b',
    actual: undefined,
    expected: ['k: v'],
    message: 'one\ntwo',
  };
  const trace = { file: 'a.ts', line: 3, column: 0 };
  expect(tapOf(new ResultEvent({ diagnostics, trace })).split('\n')).toEqual([
    'not ok 1',
    '  ---',
    '  message: "one\\ntwo"',
    '  expected:',
    '    - "k\\x3a v"',
    '  actual: undefined',
    '  at:',
    '    file: "a.ts"',
    '    line: 3',
    '  stack:',
    '    - "at a"',
    '    - "at b"',
    '  ...',
    '',
  ]);
});

test('a comment opens no subtest, and nothing follows a bail-out', () => {
  const comment = new CommentEvent({ message: 'Subtest: a' });
  expect(tapOf(new TestStartEvent(), comment, new AbortEvent({ reason: 'a\nb' }), comment)).toBe(
    'TAP version 13\n# \\Subtest: a\nBail out! a\\nb\n',
  );
});

test('under prove, which hides standard output, a failure is also told on standard error', () => {
  const env = jest.replaceProperty(process, 'env', { HARNESS_ACTIVE: '1' });
  const streamer = new MemoryStreamer();
  const formatter = new TapFormatter({ streamer });
  const trace = { file: 'cart.js', line: 3, column: 1 };
  for (const options of [{ name: 'adds', trace }, { todo: 'later' }, { pass: true }]) {
    formatter.acceptEvent(new ResultEvent(options), { history: { counter: 0 } });
  }
  env.restore();
  expect(streamer.text('err')).toBe("# Failed test 'adds' at cart.js:3:1\n");
});
