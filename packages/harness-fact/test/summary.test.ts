import { Fact } from '@testwire/harness-fact';

test.each([
  [{ summary: 0 }, '0'],
  [{ start: true }, 'true'],
  [{ parseError: new Error('bad') }, 'bad'],
  [{ output: { a: 1 } }, '{"a":1}'],
])('the summary of %j is a string', (fields, summary) => {
  expect(new Fact(fields).summary).toBe(summary);
});
