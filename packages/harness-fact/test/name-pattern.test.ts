import { NamePattern } from '@testwire/harness-fact';

const at = (text: string, path: string[]) =>
  path.reduce((pattern, name) => pattern.inside(name), new NamePattern(text));

test.each([
  ['add', ['adds tax'], true],
  ['Add', ['adds'], false],
  ['^adds$', ['adds tax'], false],
  ['^adds$', ['cart', 'adds'], true],
  ['adds|removes', ['removes'], true],
  ['adds (two)', ['adds (two)'], true],
  ['a[', ['a[0]'], true],
  ['cart', ['cart', 'anything', 'inside'], true],
  ['cart > adds', ['cart', 'totals', 'adds'], true],
  ['cart › adds', ['cart', 'adds'], true],
  ['cart > adds', ['adds', 'cart'], false],
  ['cart > adds', ['cart adds'], false],
  ['cart > adds', ['cart'], false],
  ['compares > 2 > 1', ['compares', '2 > 1'], true],
  ['cart adds', ['cart', 'adds'], true],
  ['cart adds', ['user', 'adds'], false],
])('%j at %j is met: %j', (text, path, isMet) => {
  expect(at(text, path).isMet).toBe(isMet);
});

test('only a name that meets a step advances', () => {
  const paths = [['cart'], ['user'], ['user', 'cart'], ['cart', 'removes']];
  const advances = paths.map((path) => at('cart > adds', path).hasAdvanced);
  expect(advances).toEqual([true, false, true, false]);
});
