import { explain } from './explain';

const FIRST_LINE = "import { explain } from './explain';";
const place = { file: __filename, line: 1, column: 0 };

test.each([
  [`def test():\n>       ${FIRST_LINE}\nE       AssertionError`, false],
  [`no\n\n    > 1 | ${FIRST_LINE}\n      2 |`, false],
  [`The expression was falsy:\n\n  ${FIRST_LINE}`, true],
  ['no\n> 1 | another line', true],
])('the source is left out only if the message lists it: %j', (message, hasSource) => {
  expect(explain({ message }, place).source.length > 0).toBe(hasSource);
});
