import {
  CommentEvent,
  LogEvent,
  OUT_ERR,
  OUT_STD,
  ResultEvent,
  SetPlanEvent,
  TestEvent,
} from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import { TapFormatter } from '@testwire/formatter-tap';
import { TestState } from '@testwire/test-state';

function tapOf(body, options?) {
  const streamer = new MemoryStreamer();
  const state = TestState.create({
    replay: true,
    formatters: [new TapFormatter({ streamer, ...options })],
  });
  body(state, (event) => state.postEvent(event));
  state.scope.finish();
  return { out: streamer.text('out').split('\n').slice(0, -1), err: streamer.text('err') };
}

const custom = (members) =>
  Object.defineProperties(
    new (class Custom extends TestEvent {
      eventType = 'custom';
    })(),
    Object.getOwnPropertyDescriptors(members),
  );
const pass = (name?) => new ResultEvent({ pass: true, name });

test('options hold at every depth', () => {
  const body = (state, post) =>
    state.subtest('s', () => {
      post(new LogEvent({ message: 'hidden' }));
      post(new LogEvent({ message: 'shown', level: 'notice' }));
      post(new LogEvent({ message: 'loud', level: 'warning' }));
      post(pass('a # b \\'));
    });
  expect(tapOf(body, { version: 14, useNumbers: false, minLevel: 'notice' })).toEqual({
    out: [
      'TAP version 14',
      '# Subtest: s',
      '    # shown',
      '    ok - a \\# b \\\\',
      '    1..1',
      'ok - s',
      '1..1',
    ],
    err: '    # loud\n',
  });
  expect(() => new TapFormatter({ version: 12 })).toThrow('13 or 14');
});

test('a plan given first is written first, and an empty reason leaves no space', () => {
  const body = (_state, post) =>
    [
      new SetPlanEvent({ count: 1 }),
      new ResultEvent({ skip: '' }),
      new CommentEvent({ message: '0\n\n1' }),
    ].map(post);
  expect(tapOf(body).out).toEqual(['TAP version 13', '1..1', 'ok 1 # SKIP', '# 0', '#', '# 1']);
});

test('failures at every depth of a todo are written as TODO', () => {
  const body = (state, post) =>
    state.subtest('s', { todo: 'why' }, () => state.subtest('t', () => post(new ResultEvent())));
  expect(tapOf(body).out.filter((line) => line.includes('not ok'))).toEqual([
    '        not ok 1 # TODO why',
    '    not ok 1 - t # TODO why',
    'not ok 1 - s # TODO why',
  ]);
});

test("an event's own TAP is indented and ended, and gets the latest number", () => {
  const toTap = (number) => [
    [OUT_STD, `# after ${number}\n# more`],
    [OUT_ERR, '# err\n'],
    [OUT_STD, ''],
    [9, 'x'],
  ];
  const { out, err } = tapOf((state, post) =>
    state.subtest('s', () => [pass(), custom({ toTap })].map(post)),
  );
  expect([out.slice(2, 6), err]).toEqual([
    ['    ok 1', '    # after 1', '    # more', '    1..1'],
    '    # err\n',
  ]);
});

test('every test that an event counts has one point', () => {
  const events = [
    custom({ incrementsCount: true, toTap: () => [[OUT_STD, 'ok 99 - own']] }),
    custom({ incrementsCount: true }),
    custom({ updateState: (state) => state.bump(false) }),
  ];
  expect(tapOf((_state, post) => events.map(post)).out.slice(1)).toEqual([
    'ok 1 - own',
    'ok 2 - Custom',
    'not ok 3 - Custom',
    '1..3',
  ]);
});

test('cyclic, huge and throwing values give a short diagnostic', () => {
  const cyclic = { list: [] };
  cyclic.list.push(cyclic);
  const diagnostics = {
    cyclic,
    text: 'x'.repeat(1e7),
    list: new Array(1e6).fill({ a: 1 }),
    get bad() {
      throw new Error('no');
    },
  };
  const tap = tapOf((_state, post) => post(new ResultEvent({ diagnostics }))).out.join('\n');
  expect(tap).toMatch(/\[Circular\].*more characters.*… \d+ more.*threw when read: no/s);
  expect(tap.length).toBeLessThan(20_000);
});
