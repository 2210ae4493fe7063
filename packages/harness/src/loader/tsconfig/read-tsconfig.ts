import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isFile, readText } from '../files.js';
import { fs } from '../real-fs.js';
import { manifestIn } from '../resolve/manifest.js';

export interface CompilerOptions {
  allowJs?: boolean;
  checkJs?: boolean;
  baseUrl?: string;
  outDir?: string;
  paths?: Record<string, string[]>;
  [other: string]: unknown;
}

/** A tsconfig.json with all that it extends. Its paths are absolute, but for those of `paths`. */
export interface Tsconfig {
  directory: string;
  options: CompilerOptions;
  /** What `paths` start from when there is no `baseUrl`: the folder of the file that gave them. */
  pathsBase?: string;
  files?: string[];
  include?: string[];
  exclude?: string[];
  references: string[];
}

interface Written extends Pick<Tsconfig, 'files' | 'include' | 'exclude'> {
  extends?: string | string[];
  compilerOptions?: CompilerOptions;
  references?: { path: string }[];
}

/** Every test process reads these few fields, in less time than a library would take to load. */
export function readTsconfig(file: string): Tsconfig {
  try {
    return readExtended(file, dirname(file), []);
  } catch (cause) {
    throw new Error(`Cannot read ${file}: ${(cause as Error).message}`, { cause });
  }
}

function readExtended(file: string, directory: string, extenders: string[]): Tsconfig {
  if (extenders.includes(file)) throw new Error(`${file} extends itself.`);
  const written = parseWithComments(readText(file), directory);
  const absolute = (path: string) => resolve(file, '..', path);

  const own: Tsconfig = {
    directory,
    options: { ...written.compilerOptions },
    references: (written.references ?? []).flatMap(({ path }) => tsconfigAt(absolute(path)) ?? []),
  };
  for (const key of ['baseUrl', 'outDir'] as const)
    if (own.options[key] != null) own.options[key] = absolute(own.options[key]);
  for (const key of ['files', 'include', 'exclude'] as const)
    if (written[key]) own[key] = written[key].map(absolute);
  if (own.options.paths) own.pathsBase = dirname(file);

  const bases = [written.extends ?? []]
    .flat()
    .map((name) => readExtended(findBase(name, file), directory, [...extenders, file]));
  const options = Object.assign({}, ...bases.map((base) => base.options), own.options);
  return Object.assign({}, ...bases, own, { options });
}

function parseWithComments(text: string, directory: string): Written {
  const json = text
    .replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g, '$1')
    .replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, '$1')
    .trim();
  return JSON.parse(json || '{}', (_key, value) =>
    typeof value === 'string' ? value.replace(/^\$\{configDir\}/, () => directory) : value,
  );
}

function findBase(name: string, extender: string): string {
  const isPath = name.startsWith('.') || isAbsolute(name);
  const base = isPath ? tsconfigAt(resolve(extender, '..', name)) : inPackage(name, extender);
  if (!base) throw new Error(`it extends "${name}", which is not there.`);
  return base;
}

function inPackage(name: string, extender: string): string | undefined {
  const { resolve: resolveModule } = createRequire(extender);
  try {
    // With `paths` the loader stays out of it. Otherwise it would ask for this very tsconfig.
    const exported = resolveModule(name, { paths: [dirname(extender)] });
    if (exported.endsWith('.json')) return exported;
  } catch {
    // Most such packages have no entry point, only the files.
  }
  const installed = (resolveModule.paths(name) ?? []).map((modules) => join(modules, name));
  const found = installed.map(tsconfigAt).find(Boolean);
  // Under pnpm, what it extends in turn is installed beside its real path.
  return found && fs.realpathSync(found);
}

function tsconfigAt(path: string): string | undefined {
  const { tsconfig } = manifestIn(path) ?? {};
  const inside = join(path, typeof tsconfig === 'string' ? tsconfig : 'tsconfig.json');
  return [path, `${path}.json`, inside].find(isFile);
}
