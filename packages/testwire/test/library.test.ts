import * as tools from '@testwire/tools';
import * as testwire from 'testwire';

test('offers all that tools does', () => {
  expect(Object.keys(testwire).sort()).toEqual(Object.keys(tools).sort());
});

test('intercept works inside a Jest test', () => {
  expect(testwire.intercept(() => testwire.is(1, 2, 'one is two'))).toMatchObject([
    { name: 'one is two', pass: false, trace: { file: __filename, line: 9 } },
  ]);
});
