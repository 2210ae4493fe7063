import { languageOf } from './language-of.js';
import { sourceOf } from './source-of.js';

export type Runner =
  'testwire' | 'node:test' | 'tape' | 'jest' | 'mocha' | 'vitest' | 'pytest' | 'other';

/** The name of the module is its one group. */
export const IMPORT: RegExp = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\n]+)['"`]/g;
const TYPE_IMPORT = /\bimport\s+type\s[^'"]*['"]/g;
const STRING = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[\s\S]|[^`\\])*`/g;
const DECLARATION = /^[ \t]*(describe|suite|it|test)(?:\.\w+)*\s*[(`]/gm;

const OTHERS = ['tap', 'ava', 'uvu', 'zora', 'qunit', 'jasmine', 'bun:test', '@playwright/test'];
const RUNNERS = new Map<string | undefined, Runner>([
  ['testwire', 'testwire'],
  ['@testwire/tools', 'testwire'],
  ['node:test', 'node:test'],
  ['tape', 'tape'],
  ['@jest/globals', 'jest'],
  ['mocha', 'mocha'],
  ['vitest', 'vitest'],
  ...OTHERS.map((name) => [name, 'other'] as const),
]);

/** The test runners that a file is written for: those it imports, or whose globals it calls. */
export function runnersOf(path: string): Set<Runner> {
  const source = sourceOf(path);
  if (languageOf(path) === 'python') return new Set(isForPytest(source) ? ['pytest'] : []);
  const imports = source.replace(TYPE_IMPORT, '').matchAll(IMPORT);
  const runners = new Set(Array.from(imports).flatMap(([, name]) => RUNNERS.get(name) ?? []));
  const mayUseGlobals = [...runners].every((runner) => runner === 'testwire');
  const host = mayUseGlobals && runnerOfGlobals(source.replace(STRING, "''"));
  return host ? runners.add(host) : runners;
}

/** Test functions that the file neither calls nor reports on are there for pytest to collect. */
function isForPytest(source: string): boolean {
  if (!/^[ \t]*(?:async )?def test/m.test(source)) return false;
  return /^(?:import|from) pytest\b/m.test(source) || !/__main__|\bprint\(|\btap\b/.test(source);
}

function runnerOfGlobals(code: string): Runner | undefined {
  // A name that is imported, declared or a parameter stands somewhere without being called.
  const isGlobal = (name: string): boolean =>
    new RegExp(`(?<![.\\w$])${name}\\s*[.(]`).test(code) &&
    !new RegExp(`function\\s+${name}\\b|(?<![.\\w$])${name}\\s*[,=)};]|import ${name}\\b`).test(
      code,
    );
  const declarers = new Set(Array.from(code.matchAll(DECLARATION), ([, name = '']) => name));
  // Where one of them is imported, another that is not has merely been forgotten.
  const isImported = (name: string): boolean =>
    new RegExp(`\\{[\\w\\s,]*\\b${name}\\b[\\w\\s,]*\\}\\s*(?:from|= require)`).test(code);
  if (![...declarers].some(isGlobal) || [...declarers].some(isImported)) return undefined;
  if (isGlobal('vi')) return 'vitest';
  const isLikeJest = ['jest', 'expect'].some(isGlobal) || (isGlobal('test') && !isGlobal('suite'));
  return isLikeJest ? 'jest' : 'mocha';
}
