import { formatTrace } from '@testwire/events';
import { parse, suite, testCase } from './parse';

function failed(text: string, attributes = '', caseAttributes = '') {
  const failure = `<failure ${attributes}><![CDATA[${text}]]></failure>`;
  return parse(suite(testCase(failure, caseAttributes))).first;
}

test.each([
  [
    'Java',
    'a.Boom: no\n\tat a.B.c(B.java:1)\nCaused by: x\n\t... 2 more',
    'type="a.Boom" message="no"',
    {
      message: 'a.Boom: no\nCaused by: x',
      errorClass: 'a.Boom',
      stack: 'at a.B.c(B.java:1)\n... 2 more',
    },
  ],
  [
    'jest',
    'TypeError: no\n    at f (/a.js:1:2)',
    '',
    { message: 'TypeError: no', errorClass: 'TypeError', stack: 'at f (/a.js:1:2)' },
  ],
  [
    'pytest',
    '> f()\nE  one\nE  two\n\nt.py:3: Timeout',
    'message="one&#10;two"',
    { message: 'one\n\n> f()\nE  one\nE  two\n\nt.py:3: Timeout', errorClass: 'Timeout' },
  ],
  ['a type that is no class', 'at noon', 'type="FAILURE" message="m"', { message: 'm\n\nat noon' }],
])('the message, class and stack of %s', (_, text, attributes, diagnostics) => {
  expect(failed(text, attributes).diagnostics).toEqual(diagnostics);
});

test.each([
  ['pytest', 'tests/test_a.py:4: in test\nlib/cart.py:9: KeyError', 'tests/test_a.py:4'],
  ['pytest, in a fixture', 'conftest.py:2: in db\n/v/site-packages/x.py:9: E', 'conftest.py:2'],
  ['pytest, in colour', '#x1B[1m#x1B[31ma.py#x1B[0m:8: AssertionError', 'a.py:8'],
  ['unittest', '  File "/p/a.py", line 3, in t\n  File "/p/b.py", line 7, in f', '/p/b.py:7'],
  [
    'Java',
    '\tat org.junit.Assert.fail(Assert.java:89)\n\tat app//com.shop.Cart$1.add(Cart.java:5)',
    'com/shop/Cart.java:5',
  ],
  ['Java, in libraries only', '\tat org.junit.Assert.fail(Assert.java:89)', undefined],
  ['jest', '  at f (/p/node_modules/x.js:1:1)\n  at g (C:\\my p\\a.js:3:7)', 'C:\\my p\\a.js:3:7'],
  ['Node', '  at T.<anonymous> (file:///my%20p/a.mjs:2:9)', '/my p/a.mjs:2:9'],
  ['Node, without a function', '  at /p/a.js:1:2\n  at f (/p/b.js:3:4)', '/p/a.js:1:2'],
  ['Playwright', '  a.spec.ts:3:5 › pays\n    at /p/a.spec.ts:8:20', '/p/a.spec.ts:8:20'],
  ['Vitest', ' ❯ add src/a.test.ts:4:6', 'src/a.test.ts:4:6'],
  ['.NET', '   at Shop.Cart.Add() in /p/Cart.cs:line 12', '/p/Cart.cs:12'],
  ['Rust', "thread 't' panicked at src/lib.rs:7:5:", 'src/lib.rs:7:5'],
  ['PHPUnit', 'Failed.\n\n/p/vendor/x.php:1\n/p/CartTest.php:24', '/p/CartTest.php:24'],
  ['Go', '    cart_test.go:12: got 1', 'cart_test.go:12'],
  ['RSpec', "./spec/cart_spec.rb:6:in 'block'", './spec/cart_spec.rb:6'],
  ['plain words', 'refused by example.com:443 at 10:30', undefined],
])('the place in the text of %s', (_, text, place) => {
  const { trace } = failed(text, '', 'classname="tests.test_a"');
  expect(trace && formatTrace(trace)).toBe(place);
});

test.each([
  ["the failure's own", 'a.php:9', 'file="b.c" line="3"', 'b.c:3'],
  ["the case's, before another file in the text", 'other.php:9', '', 't/a.php:2'],
  ["the failing line in the case's file", '/p/t/a.php:9', '', '/p/t/a.php:9'],
])('the place in attributes: %s', (_, text, attributes, place) => {
  const { trace } = failed(text, attributes, 'file="t/a.php" line="2"');
  expect(trace && formatTrace(trace)).toBe(place);
});

test('pytest counts lines from 0', () => {
  const xml = suite(testCase('', 'classname="a" file="a.py" line="0"'), 'name="pytest"');
  expect(parse(xml).first.trace).toEqual({ file: 'a.py', line: 1, column: 0 });
});
