// What the hooks for `import` do, whether they run in a thread of their own or not.
import type { LoadFnOutput } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { commonJsFacade } from './commonjs-facade.js';
import { isDependency, isFile, isTypeScript, readText } from './files.js';
import { asModule, isModuleSyntax } from './javascript.js';
import { isBuiltDependency, locate, locateAfter } from './resolve/locate.js';
import { formatOf } from './resolve/manifest.js';

/** The program itself, which Node must load by its own means if it is CommonJS. */
let entryUrl: string | undefined;

/** What to ask Node for in place of `specifier`. */
export function redirect(specifier: string, parentUrl: string | undefined): string {
  if (/^(?:node|data):/.test(specifier) || isBuiltDependency(parentUrl ?? '')) return specifier;
  return locateUrl(specifier, parentUrl, locate) ?? specifier;
}

/** What to ask Node for once it has thrown `error`. Throws that again if there is nothing. */
export function redirectAfter(
  error: unknown,
  specifier: string,
  parentUrl: string | undefined,
): string {
  const url = locateUrl(specifier, parentUrl, (name, importer) =>
    locateAfter(error, name, importer),
  );
  if (!url) throw error;
  return url;
}

export function noteResolved(url: string, parentUrl: string | undefined): void {
  if (parentUrl === undefined) entryUrl = url;
}

function locateUrl(
  specifier: string,
  parentUrl: string | undefined,
  find: typeof locate,
): string | undefined {
  const importer = fileOf(parentUrl ?? '') ?? join(process.cwd(), 'index');
  const isUrl = /^(?:\.{0,2}\/|file:)/.test(specifier);
  if (isUrl && !specifier.startsWith('file:') && !parentUrl?.startsWith('file:')) return undefined;
  const [, name = '', suffix = ''] =
    (isUrl ? /^([^?#]*)(.*)$/s : /^([^?]*)(.*)$/s).exec(specifier) ?? [];
  const file = find(isUrl ? fileURLToPath(new URL(name, parentUrl)) : name, importer);
  return file && pathToFileURL(file).href + suffix;
}

function fileOf(url: string): string | undefined {
  if (!url.startsWith('file:')) return undefined;
  // What `--import` names is imported by a folder.
  return fileURLToPath(url.endsWith('/') ? `${url}index` : url);
}

/** The format of a file that is ours to load, which Node may not know or may take for another. */
export function ownFormatOf(url: string): 'module' | 'commonjs' | 'json' | undefined {
  const file = fileOf(url);
  if (!file) return undefined;
  if (file.endsWith('.json')) return 'json';
  if (isTypeScript(file)) return formatOf(file);
  if (!/\.m?js$/.test(file)) return undefined;
  if (formatOf(file) === 'module') return 'module';
  // Node tells the format of a package's file by its syntax.
  return !isDependency(file) && isFile(file) && isModuleSyntax(readText(file))
    ? 'commonjs'
    : undefined;
}

export function isEntry(url: string): boolean {
  return url === entryUrl;
}

export function loadCommonJs(url: string): LoadFnOutput {
  const source = commonJsFacade(fileURLToPath(url), new URL(url).search);
  return { format: 'module', source, shortCircuit: true };
}

/** Takes what the next hook loaded, and leaves it be if that hook chose another format. */
export function loadModule(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (source == null || (format !== 'module' && format !== 'json')) return loaded;
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  return { ...loaded, format: 'module', source: asModule(fileURLToPath(url), text) };
}
