import { fileStart } from './file-start.js';

export type Runner = 'testwire' | 'node:test' | 'tape';

/** So much of a source is searched for its imports. */
const SOURCE_BYTES = 65_536;
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\n]+)['"`]/g;

const RUNNERS: Record<string, Runner> = {
  testwire: 'testwire',
  '@testwire/tools': 'testwire',
  'node:test': 'node:test',
  tape: 'tape',
};

/** The test libraries that a JavaScript or TypeScript file itself imports. */
export function runnersOf(path: string): Set<Runner> {
  const imports = fileStart(path, SOURCE_BYTES).toString().matchAll(IMPORT);
  const names = Array.from(imports, ([, name = '']) => name);
  return new Set(names.flatMap((name) => (Object.hasOwn(RUNNERS, name) && RUNNERS[name]) || []));
}
