import { load } from '../../load.js';
import type { Format } from '../resolve/manifest.js';
import { compilerOptionsFor } from '../tsconfig/choose-tsconfig.js';
import { cached } from './cache.js';
import type { Job } from './compiler.js';

/** `source` as JavaScript of that format, with its source map. */
export function compile(file: string, source: string, format: Format): string {
  const options = file.endsWith('.json') ? {} : compilerOptionsFor(file);
  return run({ file, source, format, options });
}

/** JavaScript that Node could run as it is. Only its `import()` calls change, if it has any. */
export function compileImportCalls(file: string, source: string): string {
  return run({ file, source, format: 'unchanged', options: {} });
}

function run(job: Job): string {
  const { file, source, format, options } = job;
  const { version } = process;
  const inputs = JSON.stringify([compilerVersion(), version, file, options]) + source;
  return cached(`${version} ${format} ${file}`, inputs, () =>
    (load('#compiler') as typeof import('./compiler.js')).runCompiler(job),
  );
}

let versions: string | undefined;

function compilerVersion(): string {
  versions ??= `${COMPILER_HASH} ${load('esbuild/package.json').version}`;
  return versions;
}

/** Of the compiler's own sources. The build defines it. */
declare const COMPILER_HASH: string;
