let progress: 'unknown' | 'running' | 'done' = 'unknown';

/**
 * Whether the program's entry module has run to its end, or is still in a top-level `await` after
 * which it may declare more tests. For an ES module the answer comes on a later call.
 */
export function entryHasRun(): boolean {
  const entry = process.argv[1];
  if (!entry || process.mainModule) return true;
  if (progress === 'unknown') {
    progress = 'running';
    // Importing a module that is being evaluated runs nothing again, and settles when it ends.
    const url = process.getBuiltinModule('node:url').pathToFileURL(entry).href;
    const finish = (): void => {
      progress = 'done';
    };
    importModule(url, entry).then(finish, finish);
  }
  return progress === 'done';
}

/**
 * `import(url)`, compiled only now. Were it part of this file, tsx would rewrite the whole bundle
 * at every start, and replace its source map. Unlike `eval`, Node's flags cannot forbid this way.
 */
function importModule(url: string, importer: string): Promise<unknown> {
  const { Module } = process.getBuiltinModule('node:module');
  const compiled = new Module(importer) as NodeJS.Module & {
    _compile(source: string, file: string): void;
  };
  compiled._compile('module.exports = (url) => import(url)', `${importer}.import.cjs`);
  return compiled.exports(url);
}
