import { dirname, join, resolve } from 'node:path';
import { isDependency, isFile } from '../files.js';
import { memoize } from '../memoize.js';
import { includes } from './includes.js';
import { type CompilerOptions, readTsconfig, type Tsconfig } from './read-tsconfig.js';

// Taken now, since a test may change both.
const startDirectory = process.cwd();
const namedFile = process.env.TSX_TSCONFIG_PATH && resolve(process.env.TSX_TSCONFIG_PATH);

/**
 * The tsconfigs that have a say about `file`, the strongest first: those in the folders above it,
 * from the nearest to the one of the working directory, which always counts.
 */
export const tsconfigsAround: (file: string) => Tsconfig[] = memoize((file) => {
  if (namedFile) return [named(namedFile)];
  const [root] = tsconfigsAbove(startDirectory);
  const above = isDependency(file) ? [] : tsconfigsAbove(dirname(file));
  const nearer = root && above.includes(root) ? above.slice(0, above.indexOf(root)) : above;
  return [...nearer, ...(root ? [root] : [])].flatMap((tsconfig) => [
    tsconfig,
    ...referencedFor(tsconfig, file),
  ]);
});

/** The options of each tsconfig that includes `file`. A nearer one overrides what it sets. */
export function compilerOptionsFor(file: string): CompilerOptions {
  const including = tsconfigsAround(file).filter((tsconfig) => includes(tsconfig, file));
  return Object.assign({}, ...including.map(({ options }) => options).reverse());
}

/** A tsconfig may hand its files to others, as `tsconfig.app.json` takes those of a Vite project. */
function referencedFor(tsconfig: Tsconfig, file: string): Tsconfig[] {
  if (includes(tsconfig, file)) return [];
  const referenced = tsconfig.references.flatMap((reference) => found(reference) ?? []);
  return referenced.filter((other) => includes(other, file)).slice(0, 1);
}

const tsconfigsAbove: (directory: string) => Tsconfig[] = memoize((directory) => {
  const here = found(join(directory, 'tsconfig.json'));
  const above = dirname(directory) === directory ? [] : tsconfigsAbove(dirname(directory));
  return here ? [here, ...above] : above;
});

const named = memoize(readTsconfig);

/** One that nobody asked for does not stop a test, which may well run without it. */
const found = memoize((file) => {
  try {
    return isFile(file) ? readTsconfig(file) : undefined;
  } catch (error) {
    process.emitWarning(`${(error as Error).message} It is ignored.`);
    return undefined;
  }
});
