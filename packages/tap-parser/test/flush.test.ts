import { isEventOf } from '@testwire/events';
import { Fact, TapParser } from '@testwire/tap-parser';
import fc from 'fast-check';
import { FLUSH, lines, type Parsed, parse } from './parse';

/** What has been sent after a flush, with no end. */
function shown(stdout: string[], stderr: string[] = []): string[] {
  const facts: Fact[] = [];
  const parser = new TapParser({ onFact: (fact) => facts.push(fact) });
  parser.write(lines(...stdout));
  parser.write(lines(...stderr), 'stderr');
  parser.flush();
  return facts.filter((fact) => fact.toEvent() && !fact.setsPlan).map(({ summary }) => summary);
}

const flushedAfterEach = (texts: string[]): Parsed =>
  parse(texts.flatMap((text) => [`${text}\n`, FLUSH]));

test.each([
  ['a first test', ['ok 1 - a'], ['a']],
  ['a failure', ['1..2', 'not ok 1 - a'], ['a']],
  ['the lines behind a test', ['ok 1 - a', '# b', 'c'], ['a', 'b', 'c']],
  ['a comment that may be a heading', ['TAP version 13', '# a', 'ok 1 - b'], ['a', 'b']],
  ['a comment that may explain the next test', ['KTAP version 1', '# a'], ['a']],
  ['nothing of a brace parent', ['1..1', 'ok 1 - a {'], []],
  ['nothing of a todo that bats may fail', ['1..1', 'not ok 1 a # TODO'], []],
  ['nothing of a test whose YAML is unfinished', ['not ok 1 - a', '  ---'], []],
  ['nothing of an "ok" that any program might print', ['ok then'], []],
])('a flush sends %s', (_, stdout, expected) => {
  expect(shown(stdout)).toEqual(expected);
});

test('a flush sends standard error, whatever else has to wait', () => {
  expect(shown(['ok 1 - a'], ['b'])).toEqual(['a', 'b']);
  expect(shown(['ok 1 - a {'], ['b'])).toEqual(['b']);
});

test.each([
  ['YAML', ['  ---', '  text: |', '    ok 2', '  ...']],
  ["mocha's text", ['  no', '    ok 2']],
  ['comments', ['# why']],
])('%s after a flush is kept, and is not TAP', (_, texts) => {
  const { facts, tree, errors } = flushedAfterEach(['not ok 1 - a', ...texts, '1..1']);
  expect({ tree, errors }).toEqual({ tree: ['a'], errors: [] });
  const late = facts.filter(({ lineNumber = 0, setsPlan }) => lineNumber > 1 && !setsPlan);
  expect(late.map((fact) => fact.parsedFromString)).toEqual(texts);
});

test.each([
  ['ok', 'ok', true],
  ['ok', 'not ok', false],
  ['ok # TODO', 'not ok', true],
])('a lone brace after a flush of "%s" is judged with its "%s"', (parent, inner, ok) => {
  const parsed = flushedAfterEach([
    'TAP version 14',
    parent,
    '{',
    `    ${inner}`,
    '    1..1',
    '}',
    '1..1',
  ]);
  expect(parsed).toMatchObject({ ok, tree: [''] });
  expect(parsed.facts.flatMap(({ output }) => output ?? [])).toEqual([`    ${inner}`, '    1..1']);
});

test('neither a flush nor standard error makes a test of an "ok" before facts', () => {
  const fact = `T2_EVENT: ${new Fact({ setsPlan: [0, 'SKIP', 'none'] }).toJson()}\n`;
  expect(parse(['ok\n', FLUSH, { stderr: 'hm\n' }, fact])).toMatchObject({ ok: true, tree: [] });
});

describe('wherever a stream is flushed', () => {
  const POINTS = ['ok', 'ok - a', 'not ok', 'not ok b # TODO', 'ok # SKIP', 'not ok # exit=1'];
  const TAILS = [
    [],
    ['# why'],
    ['# (in test file a.bats, line 1)'],
    ['  ---', '  error: 1 subtest failed', '  ...'],
    ['  ---', '  text: |', '    not ok', '  ...'],
    ['  ---', '  cut: off'],
    ['  raw', '    not ok'],
    ['    noise'],
  ];
  const STRAYS = [
    '}',
    'pragma +strict',
    '1..1',
    'Bail out!',
    '# Subtest: s',
    '    ok',
    'noise',
    '',
  ];
  const point = fc.constantFrom(...POINTS);
  const tail = fc.constantFrom(...TAILS);
  const indented = (texts: string[]): string[] => texts.map((text) => `    ${text}`);

  function level(depth: number, hasLoneBraces: boolean): fc.Arbitrary<string[]> {
    const tests = [fc.tuple(point, tail).map(([line, rest]) => [line, ...rest])];
    if (depth > 0) {
      const parts = fc.tuple(point, tail, level(depth - 1, hasLoneBraces).map(indented));
      tests.push(
        parts.map(([line, rest, inner]) => ['# Subtest: s', ...inner, line, ...rest]),
        parts.map(([line, , inner]) => [`${line} {`, ...inner, '}']),
      );
      if (hasLoneBraces)
        tests.push(parts.map(([line, rest, inner]) => [line, ...rest, '{', ...inner, '}']));
    }
    return fc
      .tuple(fc.array(fc.oneof(...tests), { maxLength: 3 }), fc.boolean())
      .map(([all, isLeading]) => {
        const plan = `1..${all.length}`;
        return isLeading ? [plan, ...all.flat()] : [...all.flat(), plan];
      });
  }

  function check(hasLoneBraces: boolean, outcome: (parsed: Parsed) => unknown): void {
    const property = fc.property(
      fc.constantFrom('', 'TAP version 13\n# a', 'KTAP version 1'),
      level(2, hasLoneBraces),
      fc.array(fc.tuple(fc.nat(), fc.constantFrom(...STRAYS)), { maxLength: 2 }),
      fc.infiniteStream(fc.boolean()),
      (opening, body, strays, pauses) => {
        const texts = [opening, ...body];
        for (const [at, stray] of strays) texts.splice(at % texts.length, 0, stray);
        const steps = texts.flatMap((text) => [`${text}\n`, pauses.next().value ? FLUSH : '']);
        expect(outcome(parse(steps))).toEqual(outcome(parse(lines(...texts))));
      },
    );
    fc.assert(property, { seed: 11, numRuns: 300 });
  }

  test('its verdict, its problems and its tests are the same', () => {
    check(false, ({ ok, tree, facts }) => ({
      ok,
      tree,
      problems: facts.flatMap(({ parseError }) => parseError ?? []),
      tests: facts
        .map((fact) => fact.toEvent())
        .filter((event) => isEventOf(event, 'result'))
        .map(({ pass, todo, skip, isEcho }) => [pass, todo, skip, isEcho]),
    }));
  });

  test('with braces on lines of their own, its verdict and its top-level count are the same', () => {
    check(true, ({ ok, facts }) => [
      ok,
      facts.filter((fact) => fact.incrementsCount && fact.nested === 0).length,
    ]);
  });
});
