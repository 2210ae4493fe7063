import { languageOf } from '../launch/language-of.js';
import { IMPORT } from '../launch/runners-of.js';
import { sourceOf } from '../launch/source-of.js';

/** A way in which a source or a setting speaks of a file, perhaps without its extension. */
export interface Reference {
  path: string;
  /** It may be only the end of the path, as after `$DIR` or in a language that searches folders. */
  mayBeTail: boolean;
}

const WORD = /[\w@+./\u0080-\uffff-]+/g;
const VARIABLE = /\$[\w:]+/g;
const BESIDE_SOURCE = /(?:__dirname|import\.meta\.dirname)((?:\s*,\s*['"][^'"\n]+['"])+)/g;
const SHELL_LOAD = /(?:^|[;&|])[ \t]*(?:\.|source|load)[ \t]+['"]?([\w./-]+)/gm;
const PERL_MODULE = /\b(?:use|require)[ \t]+(\w+(?:::\w+)*)/g;
const PYTHON_IMPORT = /^[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?import[ \t]+(\([^)]*|.*)/gm;

const exactly = (path: string): Reference => ({ path, mayBeTail: false });
const endingIn = (path: string): Reference => ({ path, mayBeTail: true });
const firstGroups = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, group = '']) => group);

/** What the program at `path` loads or starts, as far as its text tells. */
export function referencesIn(path: string): Reference[] {
  const source = sourceOf(path);
  const language = languageOf(path);
  if (language === 'javascript' || language === 'typescript') return inJavaScript(source);
  if (language === 'python') return [...pathsIn(source), ...importedByPython(source)];
  const modules = firstGroups(source, PERL_MODULE).map((it) => `${it.replaceAll('::', '/')}.pm`);
  return [...pathsIn(source), ...[...firstGroups(source, SHELL_LOAD), ...modules].map(endingIn)];
}

/** The words of any text that look like paths. A bare word does not, or a test's name would. */
export function pathsIn(text: string): Reference[] {
  const words = [...new Set(text.replace(VARIABLE, ' ').match(WORD))];
  return words.flatMap((word) => {
    if (/\w\.\w+$|^\/\w/.test(word)) return endingIn(word);
    return /\/.*\w/.test(word) ? exactly(word) : [];
  });
}

function inJavaScript(source: string): Reference[] {
  const imported = firstGroups(source, IMPORT).flatMap((name) => {
    if (name.startsWith('.')) return exactly(name);
    // It is a package, or else an alias such as `#helper` or `@/test/helper`.
    return /^#|\//.test(name) ? endingIn(name.replace(/^[#@~]/, '')) : [];
  });
  const joined = firstGroups(source, BESIDE_SOURCE).map((parts) =>
    exactly(`./${firstGroups(parts, /['"]([^'"]+)['"]/g).join('/')}`),
  );
  return [...imported, ...joined, ...pathsIn(source.replace(IMPORT, ''))];
}

function importedByPython(source: string): Reference[] {
  const modules = Array.from(source.matchAll(PYTHON_IMPORT)).flatMap(([, from = '', list = '']) => {
    const names = list.split(',').flatMap((item) => /[\w.]+/.exec(item) ?? []);
    return [from, ...names.map((name) => `${from}.${name}`)];
  });
  // pytest loads that one unasked.
  return [...modules, 'conftest'].map((name) =>
    endingIn(`${name.split('.').filter(Boolean).join('/')}.py`),
  );
}
