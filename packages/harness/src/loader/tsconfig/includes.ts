import { join } from 'node:path';
import { isTypeScript } from '../files.js';
import { memoize } from '../memoize.js';
import type { Tsconfig } from './read-tsconfig.js';

/** What no wildcard of `include` stands for. */
const NOT_SKIPPED = String.raw`(?!\.|(?:node_modules|bower_components|jspm_packages)(?:/|$))`;

/** Whether `files`, `include` and `exclude` make `file` a part of the project. */
export function includes(tsconfig: Tsconfig, file: string): boolean {
  const { directory, options, files, include, exclude } = tsconfig;
  if (files?.includes(file)) return true;
  const isJavaScript = !isTypeScript(file) || file.endsWith('.jsx');
  if (isJavaScript && !(options.allowJs ?? options.checkJs)) return false;

  const path = withSlashes(file);
  const included = include ?? (files ? [] : [join(directory, '**', '*')]);
  const excluded = exclude ?? (options.outDir ? [options.outDir] : []);
  return (
    included.some((glob) => includePattern(glob).test(path)) &&
    !excluded.some((glob) => excludePattern(glob).test(path))
  );
}

const includePattern = memoize((glob) => {
  const namesFolder = !/[.*?][^\\/]*$/.test(glob);
  return new RegExp(`^${patternOf(namesFolder ? `${glob}/**/*` : glob, NOT_SKIPPED)}$`);
});

const excludePattern = memoize((glob) => new RegExp(`^${patternOf(glob, '')}(?:/|$)`));

function patternOf(glob: string, wildcardGuard: string): string {
  return withSlashes(glob).replace(/\/\*\*(?=\/|$)|\/(?=[*?])|[^\w/]/g, (part) => {
    if (part === '/**') return `(?:/${wildcardGuard}[^/]+)*`;
    if (part === '/') return `/${wildcardGuard}`;
    return { '*': '[^/]*', '?': '[^/]' }[part] ?? `\\${part}`;
  });
}

function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
