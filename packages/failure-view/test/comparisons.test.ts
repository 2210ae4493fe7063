import { stripVTControlCharacters } from 'node:util';
import { explain, text } from './explain';

test('two short values are a pair, with the part that differs marked', () => {
  expect(explain({ expected: 'hello', actual: 'hallo' }).comparisons).toEqual([
    {
      path: '',
      form: 'pair',
      lines: [
        { sign: '-', text: 'hello', marked: [1, 2] },
        { sign: '+', text: 'hallo', marked: [1, 2] },
      ],
      notes: [],
    },
  ]);
});

test('objects get a diff, with a gap for what is equal', () => {
  const expected = Array.from({ length: 20 }, (_, index) => index);
  expect(text({ expected, actual: expected.with(19, 0) })).toBe(
    '- expected  + actual\n\n  … 17 equal lines\n    16,\n    17,\n    18,\n-   19,\n+   0,\n  ]',
  );
});

test.each([
  ['10 kg', '10\u00a0kg', '10\\u00a0kg', 'expected U+0020, actual U+00A0'],
  ['ab', 'a\u200bb', 'a\\u200bb', 'expected U+0062, actual U+200B'],
  ['pay', 'p\u0430y', 'p\u0430y', 'expected U+0061, actual U+0430'],
  [
    'caf\u00e9',
    'cafe\u0301',
    'cafe\u0301',
    'Unicode normalisation: expected U+00E9, actual U+0065',
  ],
  ['\u{1d5ba}', '\u{1d5ee}', '\u{1d5ee}', 'expected U+1D5BA, actual U+1D5EE'],
  ['a\\tb\nc', 'a\tb\nc', 'a\\tb', 'expected U+005C, actual U+0009'],
])('%j is told from %j', (expected, actual, line, note) => {
  const [comparison] = explain({ expected, actual }).comparisons;
  expect(comparison?.lines[1]?.text).toBe(line);
  expect(comparison?.notes).toEqual([expect.stringContaining(note)]);
});

test.each(['[object Object]', 'a\nb'])('it says so if both sides are %j', (same) => {
  expect(text({ expected: same, actual: same })).toMatch(/reported as the same text\.$/);
});

test('the diff of a producer stands in for values that it does not give', () => {
  expect(explain({ diff: '  a\n- b\n+ c' }).comparisons[0]?.lines).toEqual([
    { sign: ' ', text: 'a' },
    { sign: '-', text: 'b' },
    { sign: '+', text: 'c' },
  ]);
});

describe("a failure of jest's expect has one diff", () => {
  function textOfFailed(assert) {
    try {
      assert();
    } catch ({ matcherResult: { message, expected, actual } }) {
      return text({ message: stripVTControlCharacters(message), expected, actual });
    }
  }

  test('ours, for plain values', () => {
    expect(textOfFailed(() => expect({ a: 1 }).toEqual({ a: 2 }))).toBe(
      'expect(received).toEqual(expected) // deep equality\n\n- expected  + actual\n\n  {\n-   a: 2,\n+   a: 1,\n  }',
    );
  });

  test('its own, where a matcher stands for a value', () => {
    const shown = textOfFailed(() =>
      expect({ a: 1, id: 5 }).toEqual({ a: 2, id: expect.any(Number) }),
    );
    expect(shown).toContain('"id": Any<Number>');
    expect(shown).not.toContain('- expected');
  });

  test('and none after `not`', () => {
    expect(textOfFailed(() => expect({ a: 1 }).not.toEqual({ a: 1 }))).toMatch(/not \{"a": 1\}$/);
  });
});
