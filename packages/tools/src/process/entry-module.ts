import { realProcess } from '@testwire/formatter/base';
import { getBuiltinModule, optionCount, process } from './originals.js';
import { reusedProcess } from './reused-process.js';

let entryEnd: Promise<void> | undefined;
let hasRun = false;
reusedProcess?.afterEachProgram(() => {
  entryEnd = undefined;
  hasRun = false;
});

/**
 * Whether the program's entry module has run to its end, or is still in a top-level `await` after
 * which it may declare more tests. For an ES module the answer comes on a later call.
 */
export function entryHasRun(): boolean {
  whenEntryHasRun();
  return hasRun;
}

/** Call it only once the entry module has begun, since this would start it. */
export function whenEntryHasRun(): Promise<void> {
  if (entryEnd) return entryEnd;
  const entry = process.mainModule ? undefined : entryFile();
  const finish = (): void => {
    hasRun = true;
  };
  // Importing a module that is being evaluated runs nothing again, and settles when it ends.
  entryEnd = entry
    ? importModule(getBuiltinModule('node:url').pathToFileURL(entry).href, entry).then(
        finish,
        finish,
      )
    : Promise.resolve(finish());
  return entryEnd;
}

/**
 * The entry module's file, if that is certain. Importing any other would run it, and `process.argv`
 * may have been changed before we were loaded, or may hold only the arguments of `node -e`.
 */
function entryFile(): string | undefined {
  const { Bun, Deno } = globalThis as { Bun?: { main: string }; Deno?: { mainModule: string } };
  if (Bun) return Bun.main;
  if (Deno)
    return Deno.mainModule.startsWith('file:')
      ? getBuiltinModule('node:url').fileURLToPath(Deno.mainModule)
      : undefined;
  const { isAbsolute, normalize } = getBuiltinModule('node:path');
  const { program } = realProcess;
  if (!program || !isAbsolute(program)) return undefined;
  if (reusedProcess || !getBuiltinModule('node:worker_threads').isMainThread) return program;

  const [script = '-'] = realArguments()
    .slice(optionCount)
    .filter((word) => word !== '--');
  // The path was resolved in a directory that may since have changed.
  const tail = normalize(script).replace(/^(?:\.\.[\\/])+/, '');
  const isScript = !('_eval' in process) && script !== '-';
  return isScript && program.endsWith(normalize(isAbsolute(tail) ? tail : `/${tail}`))
    ? program
    : undefined;
}

/** What Node was started with. Only its diagnostic report keeps that out of a program's reach. */
function realArguments(): string[] {
  const report = process.report as NodeJS.ProcessReport & { excludeNetwork: boolean };
  const { excludeNetwork } = report;
  // Otherwise it looks up the name of each socket's peer.
  report.excludeNetwork = true;
  const { header } = report.getReport() as { header: { commandLine: string[] } };
  report.excludeNetwork = excludeNetwork;
  return header.commandLine.slice(1);
}

/**
 * `import(url)`, compiled only now. Were it part of this file, tsx would rewrite the whole bundle
 * at every start, and replace its source map. Unlike `eval`, Node's flags cannot forbid this way.
 */
function importModule(url: string, importer: string): Promise<unknown> {
  const { Module } = getBuiltinModule('node:module');
  const compiled = new Module(importer) as NodeJS.Module & {
    _compile(source: string, file: string): void;
  };
  compiled._compile('module.exports = (url) => import(url)', `${importer}.import.cjs`);
  return compiled.exports(url);
}
