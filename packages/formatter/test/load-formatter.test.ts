import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import {
  Formatter,
  formatterNameFromEnvironment,
  loadFormatter,
  registerFormatter,
} from '@testwire/formatter';

/** In a process of its own, since jest replaces the module loader. */
function load(name) {
  const script = `try { console.log(require('@testwire/formatter').loadFormatter(process.argv[1]).name) }
    catch (error) { console.log(error.code, error.message) }`;
  return execFileSync(process.execPath, ['-e', script, name], {
    cwd: join(__dirname, 'fixtures'),
    encoding: 'utf8',
  }).trim();
}

test.each([
  ['./esm.mjs', /^Esm$/],
  ['common.cjs', /^Common$/],
  ['./awaits.mjs', /^FORMATTER_NOT_LOADED .*top-level await/],
  ['./number.mjs', /^NOT_A_FORMATTER .*default export/],
  ['nowhere', /^FORMATTER_NOT_FOUND .*"nowhere"/],
])('loading %s from the working directory', (name, outcome) => {
  expect(load(name)).toMatch(outcome);
});

test('a short name is loaded only when asked for, and is listed when a name is unknown', () => {
  const loader = jest.fn(() => Formatter);
  registerFormatter('quiet', loader);
  expect(() => loadFormatter('quite')).toThrow('quiet');
  expect(loader).not.toHaveBeenCalled();
  expect(loadFormatter('quiet')).toBe(Formatter);
});

test.each([
  [{ TESTWIRE_FORMATTER: 'json', TB2_FORMATTER_CLASS: 'tap' }, 'json'],
  [{ TESTWIRE_FORMATTER: '', TB2_FORMATTER_CLASS: 'tap' }, 'tap'],
  [{ TB2_FORMATTER_CLASS: '' }, undefined],
])('the environment %j names %s', (env, name) => {
  const replaced = jest.replaceProperty(process, 'env', env);
  expect(formatterNameFromEnvironment()).toBe(name);
  replaced.restore();
});
