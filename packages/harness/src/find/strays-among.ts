import { posix, resolve } from 'node:path';
import { runnersOf } from '../launch/runners-of.js';
import { sourceOf } from '../launch/source-of.js';
import { isNamedLikeTest, isTestFolder } from './test-names.js';

const DECLARES_TESTS =
  /^[ \t]*(?:await )?(?:(?:describe|it|test)(?:\.\w+)*\s*\(\s*['"`]|def test)/m;
/** By itself, or through a library for Perl, Python or the shell. */
const SPEAKS_TAP = [
  /(?:['"`]|echo )(?:1\.\.[\d$]|(?:not )?ok [\d$])/,
  /\buse Test2?\b/,
  /^(?:import|from) (?:unittest|tap)\b/m,
  /(?:sharness|test-lib|tap)\.sh\b|\btest_expect_\w/,
];
const LOADS_ASSERTIONS = /['"](?:(?:node:)?assert(?:\/strict)?|chai|expect)['"]/;

/** A program that has printed no test. Its name is its path from the project, with `/`. */
export interface Testless {
  name: string;
  hasCrashed: boolean;
  isReferredTo: boolean;
}

/** The names of those `files` that show no sign of being a test, given the known `tests`. */
export function straysAmong(
  files: readonly Testless[],
  tests: readonly string[],
  project: string,
): string[] {
  const evident = files.filter((file) => isEvidentTest(resolve(project, file.name), file));
  const folders = new Set([...tests, ...evident.map(({ name }) => name)].map(posix.dirname));
  // Scripts that tests start use assertions too, but mostly stand in folders of their own.
  const hasFailedAssertion = ({ name, hasCrashed }: Testless): boolean => {
    const folder = posix.dirname(name);
    const isAmongTests = folders.has(folder) || isTestFolder(posix.basename(folder));
    return hasCrashed && isAmongTests && LOADS_ASSERTIONS.test(sourceOf(resolve(project, name)));
  };
  const strays = files.filter((file) => !evident.includes(file) && !hasFailedAssertion(file));
  return strays.map(({ name }) => name);
}

/** A helper loads test libraries too, so that counts only for a file that has crashed. */
function isEvidentTest(path: string, { hasCrashed, isReferredTo }: Testless): boolean {
  const source = sourceOf(path);
  if (isNamedLikeTest(path) || DECLARES_TESTS.test(source)) return true;
  if (!hasCrashed) return false;
  // A suite may bring its own library, which fails when it is run alone.
  return runnersOf(path).size > 0 || (!isReferredTo && SPEAKS_TAP.some((it) => it.test(source)));
}
