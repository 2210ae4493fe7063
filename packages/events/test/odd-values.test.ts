import {
  eventFromJson,
  eventToJson,
  messageOf,
  ResultEvent,
  registerEvent,
  shorten,
  snapshot,
  TestEvent,
} from '@testwire/events';

test('a thrown value that JSON cannot hold still has a message', () => {
  const cyclic = { self: {} };
  cyclic.self = cyclic;
  expect([{ id: 1 }, { id: 1n }, cyclic].map(messageOf)).toEqual([
    '{"id":1}',
    'an object that cannot be shown',
    'an object that cannot be shown',
  ]);
});

test('a text is shortened only if it is too long, and never inside a character', () => {
  expect([shorten('abc', 3), shorten('abcd', 3), shorten('ab😀', 3)]).toEqual([
    'abc',
    'abc…',
    'ab…',
  ]);
});

test.each([
  ['a typed array', new Uint8Array([1, 2])],
  ['a buffer', new Uint8Array([1, 2]).buffer],
])('%s keeps its bytes', (_name, value) => {
  expect(JSON.stringify(snapshot(value))).toContain('[1,2]');
});

test.each([
  ['a tag from a later version', { $type: 'temporal', value: 'P1D' }],
  ['a damaged value', { $type: 'map', items: 7 }],
])('%s arrives as the data it is', (_name, value) => {
  const json = JSON.stringify(eventToJson(new ResultEvent({ diagnostics: { actual: 'HERE' } })));
  const edited = JSON.parse(json.replace('"HERE"', JSON.stringify(value)));
  expect(eventFromJson(edited)).toMatchObject({ diagnostics: { actual: value } });
});

test('a class that cannot be built without arguments must be registered with its type', () => {
  class Sized extends TestEvent {
    readonly eventType = 'sized';
    size: number;
    constructor({ items }) {
      super();
      this.size = items.length;
    }
  }
  expect(() => registerEvent(Sized)).toThrow("registerEvent(Sized, 'type')");
  registerEvent(Sized, 'sized');
  expect(eventFromJson(eventToJson(new Sized({ items: [1] })))).toBeInstanceOf(Sized);
});
