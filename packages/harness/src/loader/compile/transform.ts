import { dirname, extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Loader, type TransformFailure, type TransformOptions, transformSync } from 'esbuild';
import type { Job } from './compiler.js';
import type { Mapped } from './edits.js';

const LOADERS: Record<string, Loader> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx',
  '.jsx': 'jsx',
  '.json': 'json',
};

/** What esbuild makes of a file. */
export function transform(job: Job): Mapped {
  const { file, source, format, options } = job;
  try {
    const { code, map } = transformSync(source, {
      loader: LOADERS[extname(file)] ?? 'js',
      // esbuild would let `.mts` and `.cts` overrule the format, and the syntax that is allowed.
      sourcefile: file.replace(/\.[cm]([jt]s)$/, '.$1'),
      target: `node${process.versions.node}`,
      tsconfigRaw: JSON.stringify({ compilerOptions: options }),
      sourcemap: 'external',
      sourcesContent: false,
      keepNames: true,
      ...(format === 'module' ? { format: 'esm' } : commonJsOptions(job)),
    });
    const { mappings, names, sources } = JSON.parse(map);
    // An inline map in the file leads further back, to other sources.
    const isGenerated = /^\/\/# sourceMappingURL=data:/m.test(source);
    return { code, mappings, origin: isGenerated ? { names, sources } : { names } };
  } catch (error) {
    throw syntaxErrorOf(error as TransformFailure, file);
  }
}

function commonJsOptions({ file, source }: Job): TransformOptions {
  const meta = { dirname: dirname(file), filename: file, url: pathToFileURL(file).href };
  return {
    format: 'cjs',
    // This makes esbuild list the exports in a form that cjs-module-lexer finds.
    platform: 'node',
    // A scope of its own lets a module declare `__dirname`, as ES modules often do.
    banner: '(() => {',
    footer: '})();',
    define: /\bmeta\b/.test(source) ? { 'import.meta': JSON.stringify(meta) } : {},
  };
}

function syntaxErrorOf(failure: TransformFailure, file: string): Error {
  if (!failure.errors?.length) return failure;
  const problems = failure.errors.map(({ text, location }) => {
    if (!location) return { text, place: file };
    // esbuild counts bytes from 0, and a stack counts characters from 1.
    const before = Buffer.from(location.lineText).toString('utf8', 0, location.column);
    return { text, place: `${file}:${location.line}:${before.length + 1}` };
  });
  const error = new SyntaxError(problems.map(({ text, place }) => `${place}: ${text}`).join('\n'));
  error.stack = `SyntaxError: ${error.message}\n    at ${problems[0]?.place}`;
  // Code that tries `require` first turns to `import()` when it sees this.
  const isAsync = problems.some(({ text }) => text.startsWith('Top-level await'));
  return isAsync ? Object.assign(error, { code: 'ERR_REQUIRE_ASYNC_MODULE' }) : error;
}
