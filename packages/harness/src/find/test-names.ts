import { basename, extname } from 'node:path';

/** Every program in one of these is run. */
export const TEST_FOLDERS: readonly string[] = ['test', 't'];
/** These are as often another runner's. */
export const SHARED_TEST_FOLDERS: readonly string[] = ['tests', '__tests__'];

const MARKED = /.\.(?:test|spec)\..|\.(?:t|bats)$/;
const AFFIXED = /^(?:test(?:[-_]|$)|t\d+-)|[-_](?:test|spec)$/;
/** Perl's tests end in `.t`. */
const PERL_SCRIPT = /\.(?:pl|perl)$/;
const HELPER_WORD =
  /(?:^|[-_])(?:helper|util|lib|setup|teardown|common|support|shared|fixture|data|env|config)s?(?:[-_]|$)/;

/** By any language's custom, as `a.spec.js`, `a.t` and `test_a.py` are, and `test-helper.js` is not. */
export function isNamedLikeTest(path: string): boolean {
  const stem = basename(path, extname(path));
  if (MARKED.test(basename(path))) return true;
  return AFFIXED.test(stem) && !HELPER_WORD.test(stem) && !PERL_SCRIPT.test(path);
}

export function isTestFolder(name: string): boolean {
  return TEST_FOLDERS.includes(name) || SHARED_TEST_FOLDERS.includes(name);
}
