import { Fact, SubtestStartEvent } from '@testwire/harness-fact';
import { TapParser } from '@testwire/tap-parser';
import fc from 'fast-check';
import { lines, type Parsed, parse } from './parse';

const MIB = 1024 * 1024;
const CLEAN = lines(
  'TAP version 14',
  '# Subtest: thé 🍵',
  '    not ok 1 - 日本 # TODO',
  '      ---',
  '      actual: |-',
  '        x',
  '      ...',
  '    1..1',
  'ok 1 - thé 🍵',
  '1..1',
);
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

/** All that a parse says, but for the times at which its facts were made. */
function whole({ facts }: Parsed): unknown[] {
  return facts.map((fact) => ({ ...JSON.parse(fact.toJson()), stamp: 0 }));
}

const events = ({ facts }: Parsed): string => JSON.stringify(facts.map((fact) => fact.toEvent()));

test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16LE', utf16(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16 without a mark', utf16(CLEAN)],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['trailing space', CLEAN.replaceAll('\n', ' \t\n')],
  ['colours', CLEAN.replace(/^.+$/gm, '\x1b[1;32m$&\x1b[0m')],
  ['no last newline', CLEAN.trimEnd()],
])('a file with %s reads as a clean one', (_, input) => {
  expect(events(parse(input))).toBe(events(parse(CLEAN)));
});

describe('bytes that are not UTF-8', () => {
  const latin1 = Buffer.from('ok - é\nok - è\n1..2\n', 'latin1');

  test('are replaced, with one warning', () => {
    expect(parse(latin1)).toMatchObject({
      ok: true,
      tree: ['\ufffd', '\ufffd'],
      errors: [expect.stringContaining('--encoding')],
    });
  });

  test('are read in the encoding that is named', () => {
    expect(parse(latin1, { encoding: 'latin1' })).toMatchObject({ tree: ['é', 'è'], errors: [] });
    expect(() => parse('', { encoding: 'morse' })).toThrow('"morse" is not a known encoding');
  });

  test('are told from a replacement character that is meant', () => {
    expect(parse('ok - \ufffd\n1..1\n').errors).toEqual([]);
  });
});

describe('limits', () => {
  const bomb = Array.from(
    { length: 9 },
    (_, n) => `  a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`,
  );

  const nested = (levels: number, level: (indent: string, depth: number) => string): string =>
    Array.from({ length: levels }, (_, depth) => level('    '.repeat(depth), depth)).join('');
  const braces = (levels: number, point: string): string =>
    nested(levels, (indent) => `${indent}${point}\n`);
  const subtestStart = (nested: number): string =>
    Fact.fromEvent(new SubtestStartEvent({ name: 'NAME' }), { nested })
      .toJson()
      .replaceAll('NAME', 'x'.repeat(2 * MIB));

  test.each([
    ['16 MiB', () => `ok - ${'x'.repeat(16 * MIB)}\n`],
    ['16 MiB', () => `ok\n  ---\n${`  ${'x'.repeat(1023)}\n`.repeat(16 * 1024 + 1)}  ...\n`],
    ['500,000', () => `T2_EVENT: {"a":[${'{},'.repeat(500_000)}0]}\n`],
    ['256 levels', () => `${'    '.repeat(257)}ok\n`],
    ['4 MiB', () => braces(3, `ok - ${'x'.repeat(2 * MIB)} {`)],
    ['4 MiB', () => braces(3, `ok - x # SKIP ${'x'.repeat(2 * MIB)} {`)],
    [
      '4 MiB',
      () => nested(65, (indent) => `${indent}# Subtest: ${'x'.repeat(65_536)}\n${indent}    ok\n`),
    ],
    ['4 MiB', () => nested(3, (_, depth) => `T2_EVENT: ${subtestStart(depth)}\n`)],
    ['aliases', () => lines('ok', '  ---', '  a0: &a0 x', ...bomb, '  ...')],
  ])('past the one of %s, the stream fails and the rest is ignored', (limit, text) => {
    const { ok, tree, errors } = parse([text(), 'ok - later\n1..1\n']);
    expect(errors).toEqual([expect.stringContaining(limit)]);
    expect(tree).not.toContain('later');
    expect(ok).toBe(false);
  });

  test('a line is refused before it ends', () => {
    const parser = new TapParser({ onFact: () => {} });
    parser.write(Buffer.alloc(16 * MIB + 1, 'x'));
    expect(parser.hasGivenUp).toBe(true);
  });

  test('256 levels pass', () => {
    const levels = Array.from({ length: 257 }, (_, depth) => '    '.repeat(256 - depth));
    expect(parse(levels.map((indent) => `${indent}ok\n${indent}1..1\n`)).ok).toBe(true);
  });

  test('the names of subtests that have closed no longer count', () => {
    const subtest = lines(`ok - ${'x'.repeat(3 * MIB)} {`, '    ok', '    1..1', '}');
    expect(parse([subtest, subtest, '1..2\n']).ok).toBe(true);
  });

  test('a huge plan or number allocates nothing', () => {
    expect(parse(`1..${'9'.repeat(400)}\nok ${'9'.repeat(400)}\n`).ok).toBe(false);
  });
});

describe('for any stream', () => {
  const line = fc.tuple(
    fc.constantFrom('', '', '', '  ', '    ', '      ', '        ', '\t', '# ', '[ 1.5] '),
    fc.constantFrom(
      'ok',
      'ok 1 - é🍵',
      'not ok 2 # TODO',
      'not ok',
      'ok - g {',
      '{',
      '}',
      '1..0',
      '1..2',
      '---',
      '...',
      'error:',
      'a: "b',
      'a: &x [*x]',
      'at: a.js:1:2',
      '# Subtest: g',
      '# ok - g',
      '# selftests: a',
      '#',
      'TAP version 13',
      'KTAP version 1',
      'pragma +strict',
      'Bail out!',
      '\x1b[31mok',
      '',
      'T2_FORMATTER: EventStream',
      'T2_ENCODING: latin1',
      'T2_EVENT: {"nested":2,"increments_count":1}',
      'T2_EVENT: {"is_subtest":"a"}',
    ),
    fc.constantFrom('\n', '\n', '\n', '\r\n', '\r', ''),
  );
  const bytes = fc
    .tuple(
      fc.array(line, { maxLength: 40, size: 'max' }),
      fc.constantFrom('utf8', 'utf8', 'utf16le', 'latin1'),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }),
    )
    .map(([parts, encoding, mutations]) => {
      const buffer = Buffer.from(parts.flat().join(''), encoding);
      for (const [at, byte] of mutations) buffer[at % buffer.length] = byte;
      return buffer;
    });
  const settings = { seed: 4, numRuns: 400 };

  test('where the chunks split changes nothing', () => {
    const property = fc.property(
      bytes,
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
      (buffer, sizes) => {
        const chunks: Buffer[] = [];
        for (let at = 0; at < buffer.length; at += chunks.at(-1)?.length ?? 0) {
          chunks.push(buffer.subarray(at, at + (sizes[chunks.length % sizes.length] ?? 1)));
        }
        expect(whole(parse(chunks))).toEqual(whole(parse(buffer)));
      },
    );
    fc.assert(property, settings);
  });

  test('the parser never throws, and closes each subtest that it opens', () => {
    const property = fc.property(bytes, (buffer) => {
      const open: unknown[] = [];
      for (const fact of parse(buffer).facts) {
        if (fact.isSubtest) open.pop();
        expect(fact.nested).toBe(open.length);
        if (fact.toEvent()?.eventType === 'subtestStart') open.push(fact);
      }
      expect(open).toEqual([]);
    });
    fc.assert(property, settings);
  });
});
