import { createRequire } from 'node:module';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDependency, isTypeScript } from '../files.js';
import { aliasedPaths } from '../tsconfig/aliased-paths.js';
import { tsconfigsAround } from '../tsconfig/choose-tsconfig.js';
import { fileAt } from './file-at.js';
import { manifestIn } from './manifest.js';

function isPath(specifier: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier);
}

/** The file that a path or a tsconfig's alias names. Packages are left to Node. */
export function locate(specifier: string, importer: string): string | undefined {
  if (isBuiltDependency(importer)) return undefined;
  if (isPath(specifier)) {
    const ending = /(?:^|[\\/])\.{0,2}$/.test(specifier) ? sep : '';
    return fileAt(resolve(importer, '..', specifier) + ending, prefersSource(importer));
  }
  if (isDependency(importer) || specifier.startsWith('node:')) return undefined;
  for (const tsconfig of tsconfigsAround(importer)) {
    for (const path of aliasedPaths(tsconfig, specifier)) {
      const file = fileAt(path, prefersSource(importer));
      if (file) return file;
    }
  }
  return undefined;
}

/** A second try once Node has thrown `error`: it may have missed only an extension or an index. */
export function locateAfter(
  error: unknown,
  specifier: string,
  importer: string,
): string | undefined {
  const { code, url, message } = error as { code?: string; url?: string; message: string };
  if (!/^(?:(?:ERR_)?MODULE_NOT_FOUND|ERR_UNSUPPORTED_DIR_IMPORT)$/.test(code ?? ''))
    return undefined;
  // Where `exports` or `imports` led, `require` says only in its message.
  const missed = url ? fileURLToPath(url) : /^Cannot find module '(.+)'/.exec(message)?.[1];
  const path =
    missed && isPath(missed) ? resolve(importer, '..', missed) : pathInPackage(specifier, importer);
  return path && fileAt(path, prefersSource(importer));
}

function pathInPackage(specifier: string, importer: string): string | undefined {
  const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
  if (!name) return undefined;
  for (const folder of createRequire(importer).resolve.paths(specifier) ?? []) {
    if (manifestIn(join(folder, name))?.exports) return undefined;
    if (fileAt(join(folder, specifier), false)) return join(folder, specifier);
  }
  return undefined;
}

/** It was written for Node, which is therefore asked first. Takes a path or a URL. */
export function isBuiltDependency(importer: string): boolean {
  return isDependency(importer) && /\.[cm]?js$/.test(importer);
}

function prefersSource(importer: string): boolean {
  if (isTypeScript(importer)) return true;
  if (isDependency(importer)) return false;
  return tsconfigsAround(importer).some(({ options }) => options.allowJs ?? options.checkJs);
}
