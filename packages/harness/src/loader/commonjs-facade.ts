import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { load } from '../load.js';
import { readText } from './files.js';
import { asCommonJs } from './javascript.js';

/** From version 23, Node gives every CommonJS module this export too. */
const WHOLE = Number.parseInt(process.versions.node, 10) >= 23 ? ['module.exports'] : [];

/**
 * An ES module that requires `file` and exports what it does. Node would look for those names in
 * the source as it is written, and find none in TypeScript.
 */
export function commonJsFacade(file: string, query: string): string {
  const quote = JSON.stringify;
  const names = [...exportNames(file, new Set())].filter(
    (name) => name !== 'default' && !WHOLE.includes(name),
  );
  return [
    `const { createRequire } = process.getBuiltinModule('node:module');`,
    `const whole = createRequire(${quote(file)})(${quote(file + query)});`,
    `const part = (name) => { try { return whole[name]; } catch {} };`,
    ...['default', ...WHOLE].map((name) => `export { whole as ${quote(name)} };`),
    ...names.map(
      (name, n) => `const $${n} = part(${quote(name)}); export { $${n} as ${quote(name)} };`,
    ),
    // Coverage would otherwise count this text as the file's.
    `//# ${'sourceURL'.concat('=')}testwire:commonjs`,
  ].join('\n');
}

function exportNames(file: string, seen: Set<string>): Set<string> {
  seen.add(file);
  const { parse } = load('cjs-module-lexer') as typeof import('cjs-module-lexer');
  const { exports, reexports } = parse(asCommonJs(file, readText(file)));
  const names = new Set(exports);
  for (const specifier of reexports) {
    try {
      const other = createRequire(file).resolve(specifier);
      const own = isAbsolute(other) ? undefined : Object.keys(load(other));
      if (!seen.has(other)) for (const name of own ?? exportNames(other, seen)) names.add(name);
    } catch {
      // Running the module will say what is wrong with that one.
    }
  }
  return names;
}
