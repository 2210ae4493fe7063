import { type Fact, JunitParser } from '@testwire/junit-parser';
import { parse, suite, testCase } from './parse';

const inClass = (classname: string, name = 't', time = 0): string =>
  testCase('', `classname="${classname}" name="${name}" time="${time}"`);

const filesOf = (facts: Fact[]) =>
  facts
    .filter(({ report, isSubtest }) => report?.file && isSubtest)
    .map((fact) => ({ ...fact.report, ...fact.toEvent() }));

test('top-level suites are files, inner ones nest, and empty ones leave no trace', () => {
  const inner = suite(testCase(), 'name="inner"') + suite('', 'name="empty"');
  const { paths, facts } = parse(
    `<testsuites>${testCase()}${suite(testCase() + inner + testCase())}${suite('')}</testsuites>`,
  );
  expect(paths).toEqual(['t', 's > t', 's > inner > t', 's > inner', 's > t', 's']);
  expect(filesOf(facts)).toMatchObject([{ name: 's' }]);
});

test('a suite without a name only holds the files in it, and its own failure still counts', () => {
  const inside = suite(testCase(), 'name="a"') + suite(testCase(), 'name="b"');
  expect(filesOf(parse(suite(inside, 'name=""')).facts)).toMatchObject([
    { name: 'a' },
    { name: 'b' },
  ]);
  const verdicts = [
    suite(inside, 'name=""'),
    suite(`${inside}<error/>`, 'name=""'),
    suite(`<error/>${inside}`, 'name=""'),
    suite(inside + testCase('<failure/>'), 'name=""'),
    suite(inside, 'name="" failures="1"'),
  ].flatMap((root) => [root, `<testsuites>${root}</testsuites>`].map((xml) => parse(xml).ok));
  expect(verdicts).toEqual([true, true, ...Array(8).fill(false)]);
});

test.each([
  ['com.shop.CartTest', 'com.shop.CartTest', 't', false],
  ['Shop\\CartTest::testAdd', 'Shop.CartTest', 't', false],
  ['cart.test.js', 'cart adds', 'cart adds', false],
  ['src/cart.test.js', 'src.cart_test_js', 't', false],
  ['cart', 'test', 't', false],
  ['all', 'CartTest', 't', true],
  ['CartTest', 'Cart', 't', true],
])('in the suite %s, is the class %s of "%s" a level? %s', (name, classname, own, isLevel) => {
  const [path] = parse(suite(inClass(classname, own), `name="${name}"`)).paths;
  expect(path).toBe([name, ...(isLevel ? [classname] : []), own].join(' > '));
});

test("pytest's one suite is shown as its modules, also where xdist has mixed them", () => {
  const cases = [
    inClass('tests.test_a.TestCart', 'one', 1),
    inClass('tests.test_b', 'two', 2),
    inClass('tests.test_a', 'three', 3),
    testCase('<error/>', 'classname="" name="tests.test_c"'),
  ];
  const attributes = 'name="pytest" time="7" timestamp="1970-01-02T00:00:00"';
  const { paths, facts } = parse(suite(cases.join(''), attributes));
  expect(paths.slice(0, 3)).toEqual([
    'tests.test_a > TestCart > one',
    'tests.test_a > TestCart',
    'tests.test_a > three',
  ]);
  expect(filesOf(facts)).toMatchObject([
    { name: 'tests.test_a', pass: true, durationMs: 4000, startedAt: 86_400_000 },
    { name: 'tests.test_b', pass: true, durationMs: 2000, startedAt: 86_404_000 },
    { name: 'tests.test_c', pass: false },
  ]);
});

test('a module of pytest stays one file, however many tests it has', () => {
  const { facts } = parse(suite(inClass('test_a', 'x'.repeat(1000)).repeat(1500), 'name="pytest"'));
  expect(filesOf(facts)).toHaveLength(1);
});

test.each([
  ['0.25', 250],
  ['4.5e-05', 0.045],
  ['1,234.5', 1_234_500],
  ['0,5', 500],
  ['-3', undefined],
  ['soon', undefined],
  ['', undefined],
])('the time "%s"', (time, durationMs) => {
  expect(parse(suite(testCase('', `time="${time}"`))).first.durationMs).toBe(durationMs);
});

test.each([
  ['2026-01-02T03:04:05', '2026-01-02T03:04:05Z'],
  ['2026-01-02T03:04:05.123456+02:00', '2026-01-02T01:04:05.123Z'],
  ['2026-01-02 03:04:05 UTC', '2026-01-02T03:04:05Z'],
  ['Fri, 02 Jan 2026 03:04:05 GMT', '2026-01-02T03:04:05Z'],
  ['1970-01-01T00:00:00', undefined],
  ['run 1', undefined],
])('the timestamp "%s"', (timestamp, start) => {
  const [file] = filesOf(parse(suite(testCase(), `timestamp="${timestamp}"`)).facts);
  expect(file?.startedAt).toBe(start && Date.parse(start));
});

test('output is kept line by line, for a case and for a suite', () => {
  const own = '<system-out>\na &lt; b\n<![CDATA[<c>]]></system-out><system-err>d</system-err>';
  const { facts } = parse(suite(`<system-err>e</system-err>${testCase(own)}`));
  expect(facts.filter(({ output }) => output).map((fact) => fact.toEvent())).toMatchObject([
    { stream: 'stdout', text: 'a < b' },
    { stream: 'stdout', text: '<c>' },
    { stream: 'stderr', text: 'd' },
    { stream: 'stderr', text: 'e' },
  ]);
});

test('a test is sent as soon as its case has ended', () => {
  const names: string[] = [];
  const parser = new JunitParser({
    onFact: (fact) => fact.incrementsCount && names.push(fact.summary),
  });
  parser.write(`<testsuite>${testCase()}<testcase`);
  expect([names, parser.isComplete]).toEqual([['t'], false]);
});
