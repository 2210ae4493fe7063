import os, { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GoTestParser, goTestDecoder } from '@testwire/go-test-parser';
import { events, json, parse, printed, shop } from './parse';

const MIB = 1024 * 1024;
const CLEAN = shop('run Test日本', printed('Test日本', 'thé 🍵'), 'pass Test日本', 'pass');

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
  ['UTF-16LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['no last newline', Buffer.from(CLEAN.trimEnd())],
])('a report with %s reads like a clean one, byte by byte', (_, bytes) => {
  expect(parse([...bytes].map((byte) => Uint8Array.of(byte)))).toMatchObject({
    ...{ ok: true, problems: [], output: ['thé 🍵'] },
    tree: ['pass shop > Test日本', 'pass shop'],
  });
});

test('output that is cut off anywhere inside a package fails with the cause', () => {
  const whole = events('tax', 'run T', 'pass T', 'pass');
  for (let length = 1; length < CLEAN.length - 1; length++) {
    const { ok, problems, tree } = parse(whole + CLEAN.slice(0, length));
    expect([ok, problems.join(), tree[0]]).toEqual([
      false,
      expect.stringMatching(/cut.off/),
      'pass tax > T',
    ]);
  }
});

test.each(['{"Action":"fail","Pack\n', json({ Action: 'fail', Test: 7 })])(
  'the damaged event %j fails the report, and the rest is read',
  (damaged) => {
    const { ok, facts, tree } = parse(damaged + CLEAN);
    expect([ok, tree.length]).toEqual([false, 2]);
    expect(facts.find(({ parseError }) => parseError)).toMatchObject({ lineNumber: 1 });
  },
);

test('other lines are output, also before an event on the same line', () => {
  const { ok, output } = parse(`go: downloading\n{"level":"info"}\n{\nwait...${CLEAN}`);
  expect([ok, output]).toEqual([
    true,
    ['go: downloading', '{"level":"info"}', '{', 'wait...', 'thé 🍵'],
  ]);
});

test.each(['', '{}\n', '[1]\n', '{"Action":"deploy"}\n', '{"Action":"pass"}\n'])(
  '%j never passes',
  (text) => expect(parse(text).ok).toBe(false),
);

test.each([
  [CLEAN, true],
  [`go: downloading\r\n${CLEAN}`, true],
  ['FAIL\tshop [build failed]\n', true],
  ['{"Time":"2026', undefined],
  ['{"Action":"deploy"}\n', undefined],
  [`ok 1 - prints ${CLEAN.split('\n')[0]}`, undefined],
])('the decoder answers for %j: %s', (start, answer) => {
  expect(goTestDecoder.recognizes(start)).toBe(answer);
});

describe('limits', () => {
  const nested = (levels: number, name: string): string =>
    shop(...Array.from({ length: levels }, (_, depth) => `run T${`/${name}`.repeat(depth)}`));

  test.each([
    ['16 MiB', () => shop(['', 'x'.repeat(16 * MIB)])],
    ['256 levels', () => nested(257, 'a')],
    ['4 MiB', () => nested(4, 'x'.repeat(MIB))],
    ['10,000', () => Array.from({ length: 10_001 }, (_, n) => events(`p${n}`, 'start')).join('')],
  ])('past the one of %s, the parser gives up at once', (limit, text) => {
    const problems: unknown[] = [];
    const parser = new GoTestParser({ onFact: ({ parseError }) => problems.push(parseError) });
    parser.write(text());
    expect(parser.hasGivenUp).toBe(true);
    expect(problems.findLast(Boolean)).toContain(limit);
  });

  test('of very long output, the start and the end are kept', () => {
    const lines = Array.from({ length: 3000 }, (_, n) => `${n} ${'x'.repeat(1000)}`);
    const { output, ok } = parse(shop('run T', printed('T', ...lines), 'pass T', 'pass'));
    expect([ok, output[0], output.at(-1)]).toEqual([true, lines[0], lines.at(-1)]);
    expect(output.filter((line) => line.includes('left out'))).toHaveLength(1);
    expect(output.join('').length).toBeLessThan(1.1 * MIB);
  });
});

test.each([
  ['on disk', tmpdir()],
  ['in memory without a temporary folder', join(tmpdir(), 'missing', 'folder')],
])('the output of many open tests waits %s, and each gets its own back', (_, folder) => {
  const names = Array.from({ length: 50 }, (_, n) => `T/${n}`);
  const rounds = [1, 2, 3];
  const line = (name: string, round: number): string => `${name} ${round} ${'é🍵'.repeat(1500)}`;
  const lookUp = jest.spyOn(os, 'tmpdir').mockReturnValue(folder);
  const { output } = parse([
    shop('run T', ...names.map((name) => `run ${name}`)),
    ...rounds.map((round) => shop(...names.map((name) => printed(name, line(name, round))))),
    shop(...names.map((name) => `pass ${name}`), 'pass T', 'pass'),
  ]);
  lookUp.mockRestore();
  expect(output).toEqual(names.flatMap((name) => rounds.map((round) => line(name, round))));
});
