import Module from 'node:module';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isTypeScript, readText } from './files.js';
import { asCommonJs } from './javascript.js';
import { locate, locateAfter } from './resolve/locate.js';
import { formatOf } from './resolve/manifest.js';

interface Compilable extends NodeJS.Module {
  _compile(code: string, file: string, format?: string): unknown;
}

/** Node 20 has no public way to change `require`, so every loader for it uses these. */
const internals = Module as unknown as {
  _extensions: Record<string, (module: Compilable, file: string) => unknown>;
  _resolveFilename(request: string, parent?: Module, isMain?: boolean, options?: unknown): string;
};

/** Teaches `require` TypeScript. */
export function hookRequire(): void {
  hookResolving();
  hookLoading();
}

function hookResolving(): void {
  const resolveFilename = internals._resolveFilename;
  internals._resolveFilename = function (request, parent, isMain, options) {
    const byNode = (name: string) => resolveFilename.call(this, name, parent, isMain, options);
    const [specifier, query] = splitQuery(request);
    const name = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
    const importer = parent?.filename ?? join(process.cwd(), 'index');
    // `require.resolve` may be told to start from other folders than the importer's.
    const startsElsewhere = Boolean((options as { paths?: unknown } | undefined)?.paths);

    let file: string;
    try {
      file = byNode((startsElsewhere ? undefined : locate(name, importer)) ?? name);
    } catch (error) {
      const found = startsElsewhere ? undefined : locateAfter(error, name, importer);
      if (!found) throw error;
      file = byNode(found);
    }
    return isScript(file) ? file + query : file;
  };
}

function hookLoading(): void {
  const { _extensions: extensions } = internals;
  const loadByNode = extensions['.js'] as (typeof extensions)[string];

  const loadScript = (module: Compilable, name: string) => {
    const [file] = splitQuery(name);
    if (!isScript(file)) return loadByNode(module, name);
    const source = readText(file);
    if (module.id === '.' && formatOf(file) === 'module') {
      // Node took the program for CommonJS by its extension. This makes it start anew, by `import`.
      return module._compile(source, file, 'module');
    }
    const code = asCommonJs(file, source);
    module._compile(code, file);
    // As in Node, an ES module may say what `require` gives for it.
    if (code !== source && Object.hasOwn(Object(module.exports), 'module.exports'))
      module.exports = module.exports['module.exports'];
  };

  // Other extensions fall to `.js`. These are also the ones that Node tries for a name without one.
  for (const extension of ['.js', '.ts', '.tsx', '.jsx']) extensions[extension] = loadScript;
  for (const extension of ['.mjs', '.mts', '.cts'])
    Object.defineProperty(extensions, extension, {
      value: loadScript,
      writable: true,
      configurable: true,
      enumerable: false,
    });
}

function isScript(file: string): boolean {
  return isAbsolute(file) && (isTypeScript(file) || /\.[cm]?js$/.test(file));
}

/** A query, as in `./a.ts?2`, asks for another copy of the module. */
function splitQuery(request: string): [name: string, query: string] {
  const start = request.search(/\?[^\\/]*$/);
  return start < 0 ? [request, ''] : [request.slice(0, start), request.slice(start)];
}
