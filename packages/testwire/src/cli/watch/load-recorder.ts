// This file runs inside each Node program, before the test. So it imports none of our code.
const { writeFileSync } = process.getBuiltinModule('node:fs');
const { isAbsolute } = process.getBuiltinModule('node:path');
const { fileURLToPath, URL } = process.getBuiltinModule('node:url');
const { stringify } = JSON;

/** What a program wrote down as it exited. */
export interface LoadRecord {
  /** The real paths of its modules. */
  files: string[];
  /** It had an uncaught error, as when a module is missing or has a syntax error. */
  crashed: boolean;
  /** It started a process or a thread, which may have loaded anything. */
  delegated: boolean;
}

/** Threads that only compile modules: Node's own for loader hooks, and esbuild's. */
const COMPILER_FRAME = /node:internal\/modules\/esm\/hooks|[\\/]node_modules[\\/]esbuild[\\/]/;

const modules = process.getBuiltinModule('node:module') as unknown as {
  _cache: Record<string, unknown>;
};

/** Called by `preload`, the file that `--require` names. Writes a `LoadRecord` to `output`. */
export function recordLoads(preload: string, output: string): void {
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) return;
  hide(preload);
  const required = noteRequires();
  const signs = { crashed: false, delegated: false };
  onDelegation(() => {
    signs.delegated = true;
  });
  process.on('uncaughtExceptionMonitor', () => {
    signs.crashed = true;
  });
  process.on('exit', () => {
    try {
      const files = [...new Set([...required, ...compiledFiles()])];
      const own = [preload, import.meta.filename];
      const record: LoadRecord = { ...signs, files: files.filter((file) => !own.includes(file)) };
      writeFileSync(output, stringify(record));
    } catch {
      // Without a record the program is rerun at every change, and its verdict stays its own.
    }
  });
}

/** `fork` passes `execArgv` on, and a child must not write its parent's record. */
function hide(preload: string): void {
  const at = process.execArgv.indexOf(`--require=${preload}`);
  if (at >= 0) process.execArgv.splice(at, 1);
  delete modules._cache[preload];
  delete modules._cache[import.meta.filename];
}

/** The cache at the exit would lack the modules that threw, and those that a test took out. */
function noteRequires(): Set<string> {
  const files = new Set<string>();
  modules._cache = new Proxy(modules._cache, {
    set(cache, file, module) {
      if (typeof file === 'string' && isAbsolute(file)) files.add(file);
      return Reflect.set(cache, file, module);
    },
  });
  return files;
}

/**
 * A debugger that attaches is told of every script at once. That covers ES modules under any
 * loader, without the thread that a loader hook would start and without slowing the test.
 */
function compiledFiles(): string[] {
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  const urls: string[] = [];
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
  session.post('Debugger.enable');
  session.disconnect();
  return urls.flatMap(filesBehind);
}

/** A loader may serve a file as a `data:` URL and name it in the query, as tsx does on Node 20. */
function filesBehind(url: string): string[] {
  if (url.startsWith('file:')) return [fileURLToPath(url)];
  return url.startsWith('data:') ? [...new URL(url).searchParams.values()].filter(isAbsolute) : [];
}

function onDelegation(listener: () => void): void {
  const { subscribe } = process.getBuiltinModule('node:diagnostics_channel');
  subscribe('child_process', listener);
  subscribe('worker_threads', () => {
    if (!COMPILER_FRAME.test(String(new Error().stack))) listener();
  });
  // The synchronous functions publish nothing.
  const childProcess = process.getBuiltinModule('node:child_process');
  for (const name of ['spawnSync', 'execSync', 'execFileSync'] as const) {
    const observed = new Proxy(childProcess[name], {
      apply(original, self, args) {
        listener();
        return Reflect.apply(original, self, args);
      },
    });
    Object.assign(childProcess, { [name]: observed });
  }
}
