import { JunitParser, junitDecoder } from '@testwire/junit-parser';
import fc from 'fast-check';
import { parse, suite, testCase } from './parse';

const declared = (encoding: string): string => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const PASSING = suite(testCase());
const REPORT = `${declared('UTF-8')}<!-- é -->\n<testsuites>\n${suite(
  `${testCase('', 'name="café 😀"')}\n${testCase('<failure>a\nb &amp; c</failure>')}`,
)}\n</testsuites>\n<!-- the\nend -->\n`;

const told = ({ facts }: ReturnType<typeof parse>) =>
  JSON.stringify(facts.map((fact) => ({ ...fact, stamp: 0, event: { ...fact.toEvent() } })));

describe('bytes', () => {
  const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${REPORT}`)],
    ['a byte-order mark in text', `\ufeff${REPORT}`],
    ['UTF-16 that declares UTF-8', utf16(`\ufeff${REPORT}`)],
    ['big-endian UTF-16 without a mark', utf16(REPORT).swap16()],
    ['UTF-8 that declares UTF-16', Buffer.from(REPORT.replace('UTF-8', 'utf-16'))],
    ['a mark against a declaration', Buffer.from(`\ufeff${REPORT.replace('UTF-8', 'latin1')}`)],
    ['CRLF', REPORT.replaceAll('\n', '\r\n')],
  ])('%s reads like a clean report', (_, input) => {
    expect(told(parse(input))).toEqual(told(parse(REPORT)));
  });

  const named = (start: string, bytes: string): Buffer =>
    Buffer.from(start + suite(testCase('', `name="${bytes}"`)), 'latin1');

  test.each([
    ['ISO-8859-1', '\xe9', 'é'],
    ['latin-1', '\xe9', 'é'],
    ['Cp1252', '\x80', '€'],
    ['MS932', '\x82\xa0', 'あ'],
  ])('a declared %s is followed, byte by byte too', (encoding, bytes, name) => {
    const chunks = Array.from(named(declared(encoding), bytes), (byte) => Uint8Array.of(byte));
    expect(parse(chunks)).toMatchObject({ first: { name }, warnings: [] });
  });

  test('invalid bytes are replaced with a warning, unless their encoding is given', () => {
    const bytes = named(declared('UTF-8'), '\xe9');
    expect(parse(bytes).warnings).toEqual([expect.stringContaining('not valid UTF-8')]);
    expect(parse(bytes, { encoding: 'latin1' }).first.name).toBe('é');
    expect(parse(named(declared('klingon'), '\xe9')).warnings[0]).toContain('"klingon"');
  });

  test.each([REPORT, `> banner\n${REPORT}${REPORT}done\n`, `${REPORT}junk`])(
    'where the chunks split changes nothing (%#)',
    (text) => {
      const bytes = Buffer.from(text.replaceAll('\n', '\r\n'));
      const whole = told(parse(bytes));
      fc.assert(
        fc.property(fc.array(fc.nat(bytes.length), { size: 'medium' }), (cuts) => {
          const ends = [...cuts.sort((a, b) => a - b), bytes.length];
          const chunks = ends.map((end, at) => bytes.subarray(ends[at - 1] ?? 0, end));
          expect(told(parse(chunks))).toEqual(whole);
        }),
      );
    },
  );
});

describe('damage', () => {
  test('no part of a report passes', () => {
    const whole = `${declared('UTF-8')}<testsuites>${PASSING}${PASSING}</testsuites>`;
    const lengths = Array.from({ length: whole.length + 1 }, (_, length) => length);
    expect(lengths.filter((length) => parse(whole.slice(0, length)).ok)).toEqual([whole.length]);
  });

  test('a cut keeps the tests before it, and an open one that has failed', () => {
    const start = `<testsuite name="s">\n${testCase()}\n<testcase name="u">`;
    const { paths, facts } = parse(start);
    expect(paths).toEqual(['s > t', 's']);
    expect(facts.find(({ parseError }) => parseError)).toMatchObject({
      parseError: 'the report is cut off',
      problemKind: 'unfinished',
      lineNumber: 3,
    });
    expect(parse(`${start}<failure>no`).results['s > u']).toMatchObject({
      diagnostics: { message: 'no' },
    });
  });

  test('a cut in a failed test whose class is past the limit does not throw', () => {
    const { problems } = parse(`<testsuite><testcase classname="${'c'.repeat(70_000)}"><failure>`);
    expect(problems).toEqual([expect.stringContaining('65536 characters')]);
  });

  test.each([
    [`<testsuite>${testCase()}</testsuites>`, 'unexpected close tag'],
    [suite('<testcase name="<"/>'), 'disallowed character'],
    [suite('<testcase name="a" name="b"/>'), 'duplicate attribute'],
    [suite(testCase('&nbsp;')), 'undefined entity'],
    [`${PASSING}junk`, 'text follows the root element'],
    [PASSING + PASSING, 'more markup follows the root element'],
    [`log\n<testcase/></testsuite>\n${PASSING}`, 'a part of it stands outside the root element'],
    [`<report>\n${PASSING}</report>`, 'its root is <report>, not <testsuites>'],
    ['hello', 'it holds no XML'],
  ])('%s fails with the cause', (xml, cause) => {
    expect(parse(xml)).toMatchObject({ ok: false, problems: [expect.stringContaining(cause)] });
  });

  test.each(['"boom"', 'SYSTEM "other.txt"'])('the entity %s is not expanded', (value) => {
    const doctype = `<!DOCTYPE testsuite [<!ENTITY e ${value}>]>`;
    expect(parse(doctype + PASSING).ok).toBe(true);
    expect(parse(doctype + suite(testCase('<system-out>&e;</system-out>')))).toMatchObject({
      problems: [expect.stringContaining('undefined entity')],
      output: [],
    });
  });

  const MEBIBYTE = 'x'.repeat(2 ** 20);
  test.each([
    ['', '<testsuite>', 257, '256 levels'],
    ['', `<testsuite name="${'n'.repeat(1000)}">`, 66, '65536 characters'],
    ['<testsuite><system-out>', MEBIBYTE, 17, '16 MiB'],
    ['<testsuite name="', MEBIBYTE, 16, '16 MiB'],
    ['<testsuite><testcase>', `<system-out>${MEBIBYTE}</system-out>`, 65, '64 MiB'],
  ])('an endless input is refused as it passes a limit (%#)', (start, piece, most, limit) => {
    const problems: unknown[] = [];
    const parser = new JunitParser({
      onFact: ({ parseError }) => parseError && problems.push(parseError),
    });
    parser.write(start);
    for (let count = 0; count < most; count++) parser.write(piece);
    expect(parser.hasGivenUp).toBe(true);
    expect(problems).toEqual([expect.stringContaining(limit)]);
  });
});

describe('a long text', () => {
  const lines = (count: number): string[] => Array.from({ length: count }, (_, n) => `<${n}> 😀`);
  const printing = (text: string): string => suite(testCase(`<system-out>${text}</system-out>`));
  const escaped = (text: string): string => text.replaceAll('<', '&lt;');

  describe.each([
    ['with entities', escaped],
    ['in CDATA', (text: string) => `<![CDATA[${text}]]>`],
  ])('%s', (_, written) => {
    test('is whole up to 1 MiB', () => {
      const all = lines(30_000);
      expect(parse(printing(written(all.join('\r\n')))).output).toEqual(all);
    });

    test('keeps its start and its end past that, and tells how much is left out', () => {
      const text = lines(150_000).join('\n');
      const kept = parse(printing(written(text))).output.join('\n');
      const [head = '', cut, tail = ''] = kept.split(/\n… (\d+) characters are left out …\n/);
      expect([text.startsWith(head), text.endsWith(tail)]).toEqual([true, true]);
      expect(head.length + Number(cut) + tail.length).toBe(text.length);
      expect(Number(cut) + 2 ** 20).toBeCloseTo(text.length, -1);
    });
  });

  test('in an attribute keeps its start and its end past 1 MiB, and spoils no other', () => {
    const message = `start${'a &lt; b&#10;'.repeat(400_000)}end`;
    const { first, ok } = parse(suite(testCase(`<failure message="${message}" type="Odd"/>`)));
    const { message: kept, errorClass } = first.diagnostics;
    expect([ok, first.name, errorClass]).toEqual([false, 't', 'Odd']);
    expect(/^starta < b\n.*characters are left out.*\nend$/s.test(kept)).toBe(true);
    expect(kept.length).toBeLessThan(1.01 * 2 ** 20);
  });

  test('in an attribute or a comment is not taken for output', () => {
    const long = 'a line\n'.repeat(30_000);
    const { first, output } = parse(
      suite(`<!--${long}-->${testCase('', `name="${long.replaceAll('\n', '&#10;')}"`)}`),
    );
    expect([first.name === long, output]).toEqual([true, []]);
  });
});

describe('text around a report', () => {
  test('documents may follow one another', () => {
    expect(parse(REPORT + REPORT).paths).toHaveLength(6);
  });

  test('in a log it is output', () => {
    expect(parse(`> test\n.. [100%]${declared('utf-8')}${PASSING}\n1 passed`)).toMatchObject({
      ok: true,
      output: ['> test', '.. [100%]', '1 passed'],
    });
    expect(parse(`${PASSING}\ndone\n`, { isProgramOutput: true }).ok).toBe(true);
  });

  test.each([
    ['<testsuite>', true],
    ['> banner\n  <testsuites name', true],
    ['<?xml version="1.0"?><!-- <a> --><!DOCTYPE t [<!ENTITY e "x">]>\n<testsuites/>', true],
    ['<?xml version="1.0"?><!-- <testsuite> ', undefined],
    ['<testsuit', undefined],
    ['wrote a <testsuite> element', undefined],
    ['<report>\n<testsuite>', false],
  ])('recognizes(%j) is %s', (start, answer) => {
    expect(junitDecoder.recognizes(start)).toBe(answer);
  });
});
