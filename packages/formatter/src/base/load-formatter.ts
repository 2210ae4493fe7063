import { messageOf, shared, TestwireError } from '@testwire/events';
import type { FormatterClass } from './formatter.js';
import { realProcess } from './real-process.js';
import { withoutStubs } from './without-stubs.js';

/** The short names of the formatters that come with Testwire. Each is `@testwire/formatter-NAME`. */
export const BUILT_IN_FORMATTERS: readonly string[] = [
  'pretty',
  'tap',
  'junit',
  'json',
  'html',
  'github',
  'facts',
];

const shortNames = (): Map<string, () => FormatterClass> =>
  shared('formatter-names.v1', () => new Map());

/** Gives a formatter a short name for `loadFormatter`. `load` runs when the name is asked for. */
export function registerFormatter(name: string, load: () => FormatterClass): void {
  shortNames().set(name, load);
}

/**
 * Registers each of `BUILT_IN_FORMATTERS`. `from` is the URL or path of a module whose package
 * depends on them all; each is loaded from there, and only when it is asked for.
 */
export function registerBuiltInFormatters(from: string): void {
  for (const name of BUILT_IN_FORMATTERS) {
    registerFormatter(name, () => requireFrom(from)(`@testwire/formatter-${name}`).default);
  }
}

/** The formatter that `TESTWIRE_FORMATTER` names, or else `TB2_FORMATTER_CLASS`. */
export function formatterNameFromEnvironment(): string | undefined {
  // A replaced `process.env` can choose a formatter, but cannot hide the choice.
  return formatterNameIn(process.env) ?? formatterNameIn(realProcess.env);
}

function formatterNameIn(env: NodeJS.ProcessEnv | undefined): string | undefined {
  return env?.TESTWIRE_FORMATTER || env?.TB2_FORMATTER_CLASS || undefined;
}

/** The formatter registered under a short name, if there is one. */
export function findFormatter(name: string): FormatterClass | undefined {
  const load = shortNames().get(name);
  return load && withoutStubs(load);
}

/**
 * The formatter class for a short name, or the default export of a package or a path, resolved
 * from `directory`. The module may be ESM, but cannot use top-level `await`.
 */
export function loadFormatter(name: string, directory: string = realProcess.cwd()): FormatterClass {
  const registered = findFormatter(name);
  if (registered) return registered;

  const exported = withoutStubs(() => requireFormatter(name, directory)) as
    | { default?: { default?: unknown } }
    | undefined;
  const Class = [exported?.default?.default, exported?.default, exported].find(isFormatterClass);
  if (Class) return Class;
  throw new TestwireError(
    'NOT_A_FORMATTER',
    `"${name}" is not a formatter: its default export must be a class that extends Formatter.`,
  );
}

function isFormatterClass(value: unknown): value is FormatterClass {
  return typeof value === 'function' && typeof value.prototype?.acceptEvent === 'function';
}

function requireFrom(file: string): NodeJS.Require {
  return realProcess.getBuiltinModule('node:module').createRequire(file);
}

function requireFormatter(name: string, directory: string): unknown {
  const { resolve } = realProcess.getBuiltinModule('node:path');
  const load = requireFrom(resolve(directory, 'package.json'));
  const file = findModule(load, name, resolve(directory, name));
  if (file === undefined) {
    const known = [...shortNames().keys()].filter((short) => short !== 'default').sort();
    throw new TestwireError(
      'FORMATTER_NOT_FOUND',
      `Cannot find the formatter "${name}" from ${directory}. Give ${known.map((short) => `${short}, `).join('')}an installed package or a path.`,
    );
  }
  try {
    return load(file);
  } catch (cause) {
    const reason =
      (cause as NodeJS.ErrnoException)?.code === 'ERR_REQUIRE_ASYNC_MODULE'
        ? 'formatters are loaded synchronously, with require, so they cannot use top-level await'
        : messageOf(cause);
    throw new TestwireError(
      'FORMATTER_NOT_LOADED',
      `Cannot load the formatter "${name}": ${reason}`,
      { cause },
    );
  }
}

/** Tries `name` as `require` would, and then as a path that lacks its `./`. */
function findModule(load: NodeJS.Require, name: string, path: string): string | undefined {
  for (const candidate of [name, path]) {
    try {
      return load.resolve(candidate);
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') continue;
      throw new TestwireError(
        'FORMATTER_NOT_LOADED',
        `Cannot load the formatter "${name}" with require; its package needs a "default" or "require" export. ${messageOf(cause)}`,
        { cause },
      );
    }
  }
  return undefined;
}
