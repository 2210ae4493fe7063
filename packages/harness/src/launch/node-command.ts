import { existsSync } from 'node:fs';
import { basename, isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TestwireError } from '@testwire/events';
import { load } from '../load.js';
import { nodeTestSwitches } from './grep-switches.js';
import { languageOf } from './language-of.js';

export interface NodeOptions {
  /** Modules that Node loads before each file, in order: paths, or the names of packages. */
  imports?: readonly string[] | undefined;
  /** Switches for Node, such as `--expose-gc`. */
  nodeArgs?: readonly string[] | undefined;
  /** Runs only the tests whose names match, as in `cart > adds`, in the programs that can choose. */
  grep?: string | undefined;
}

export const TAP_REPORTER = '--test-reporter=tap';

export function isNode(program: string): boolean {
  return program === process.execPath || /^node(?:js|\.exe)?$/.test(basename(program));
}

/** The reporter is always named: only `node:test` heeds it, and a helper may be what imports that. */
export function nodeCommand(file: string, { imports = [] }: NodeOptions): string[] {
  const hasTypeScript = [file, ...imports].some((name) => languageOf(name) === 'typescript');
  return [process.execPath, ...(hasTypeScript ? typeScriptLoader() : []), TAP_REPORTER];
}

/** What the options add to any command that runs `file` with Node. */
export function nodeSwitches(file: string, directory: string, options: NodeOptions): string[] {
  const { imports = [], nodeArgs = [], grep } = options;
  return [
    ...nodeArgs,
    ...imports.flatMap((name) => ['--import', specifierOf(name, directory)]),
    ...(grep === undefined ? [] : nodeTestSwitches(grep, resolve(directory, file))),
  ];
}

/** Node would take `test/setup.js` for a package, and the `#` of a path for part of a URL. */
export function specifierOf(name: string, directory: string): string {
  const path = resolve(directory, name);
  const isPath = isAbsolute(name) || /^\.\.?[\\/]/.test(name);
  if (existsSync(path) && (isPath || languageOf(name))) return pathToFileURL(path).href;
  // Only an installed package has files of its own to name.
  const [owner] = /^(?:@[^/]+\/)?[^/]+/.exec(name) ?? [];
  if (!isPath && (!languageOf(name) || /^#|:/.test(name) || isInstalled(owner, directory)))
    return name;
  throw new TestwireError('INVALID_OPTION', `Cannot import "${name}": there is no such file.`);
}

function isInstalled(name = '', directory: string): boolean {
  const parent = resolve(directory, '..');
  const isHere = existsSync(resolve(directory, 'node_modules', name));
  return isHere || (parent !== resolve(directory) && isInstalled(name, parent));
}

function typeScriptLoader(): string[] {
  // See loader/node-20-hooks.ts.
  const internals = process.version.startsWith('v20.') ? ['--expose-internals'] : [];
  return [...internals, '--require', load.resolve('#loader'), '--enable-source-maps'];
}
