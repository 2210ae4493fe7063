import { parse, suite, testCase } from './parse';

const PASS = testCase();

test.each([
  ['nothing', '', '', { pass: true, skip: undefined }],
  ['a failure', '<failure/>', '', { isFail: true }],
  ['an error', '<error/>', '', { isFail: true }],
  ['a failure beside a skip', '<skipped/><failure/>', '', { isFail: true }],
  ['a failure, whatever its status', '<failure/>', 'status="disabled"', { isFail: true }],
  ['a failure in an unknown element', '<run><failure/></run>', '', { isFail: true }],
  ['only a failing status', '', 'status="failed"', { isFail: true }],
  ['a failing status beside a skip', '<skipped/>', 'status="failed"', { isFail: true }],
  ['a skip', '<skipped message="no card">x</skipped>', '', { pass: true, skip: 'no card' }],
  ['a skip with a text', '<skipped>\n why\n</skipped>', '', { skip: 'why' }],
  ['the status disabled', '', 'status="disabled"', { skip: 'disabled' }],
  ['the status notrun', '', 'status="notrun"', { skip: 'notrun' }],
  ["Node's todo", '<skipped type="todo" message="true"/><failure/>', '', { pass: false, todo: '' }],
  ["pytest's xfail", '<skipped type="pytest.xfail" message="bug"/>', '', { todo: 'bug' }],
  ['our own todo', '<skipped message="todo: soon"/>', '', { pass: false, todo: 'soon' }],
  ['a todo in words beside a failure', '<skipped message="todo"/><error/>', '', { isFail: true }],
  ['a failure that it has printed', '<system-out><failure/></system-out>', '', { pass: true }],
])('a case with %s', (_, inside, attributes, expected) => {
  const { ok, first } = parse(suite(testCase(inside, attributes)));
  expect(first).toMatchObject(expected);
  expect(ok).toBe(!('isFail' in expected));
});

test('earlier attempts fail nothing, and explain the count of failures', () => {
  const attempts = `<flakyFailure message="one"><stackTrace>at a.B.c(B.java:1)</stackTrace>
    <system-out>tried</system-out></flakyFailure><flakyError type="a.Timeout" message="two"/>`;
  const { ok, first } = parse(suite(testCase(attempts), 'failures="1" errors="1"'));
  expect(ok).toBe(true);
  expect(first.diagnostics).toEqual({
    earlierFailures: [
      { message: 'one', stack: 'at a.B.c(B.java:1)', stdout: 'tried' },
      { message: 'two', errorClass: 'a.Timeout' },
    ],
  });
});

test('a test keeps each of its failures, and its reruns', () => {
  const inside = '<failure message="a"/><error message="b"/><rerunFailure message="c"/>';
  expect(parse(suite(testCase(inside))).first.diagnostics).toEqual({
    message: 'a',
    more: [{ message: 'b' }],
    earlierFailures: [{ message: 'c' }],
  });
});

test.each([
  [suite(PASS, 'failures="1"'), 'the report counts 1 failure here, but shows none'],
  [suite(PASS, 'failures="1" errors="-1"'), 'the report counts 1 failure here, but shows none'],
  [suite(PASS, 'errors="1,200"'), 'the report counts 1200 failures here, but shows none'],
  [
    `<testsuites errors="2">${suite(PASS)}</testsuites>`,
    'the report counts 2 failures here, but shows none',
  ],
  [
    suite(testCase('<flakyFailure/>'), 'failures="2"'),
    'the report counts 2 failures here, but shows 1',
  ],
  [suite(`${PASS}<error type="a.NoDb" message="down"/>`), 'a.NoDb: down'],
  [suite('<failure/>'), 'the suite failed outside its tests'],
  [suite(PASS + suite('<error message="down"/>', 'name="inner"')), 'inner: down'],
  [suite(''), 'the report holds no test'],
  ['<testsuites/>', 'the report holds no test'],
])('%s fails without a failing test', (xml, problem) => {
  expect(parse(xml)).toMatchObject({ ok: false, problems: [problem] });
});

test('counts that are too low, or too high beside a failure, are no problem', () => {
  const failing = testCase('<failure/>');
  expect(parse(suite(failing, 'failures="0"'))).toMatchObject({ ok: false, problems: [] });
  expect(parse(suite(failing, 'failures="3"'))).toMatchObject({ ok: false, problems: [] });
  expect(parse(suite(PASS, 'tests="9"')).ok).toBe(true);
});
