import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import base from '../../.config/tsdown.mjs';

/** Part of what the loader's cache goes by, so that no release uses the output of another. */
const compilerHash = readdirSync('src/loader/compile')
  .sort()
  .reduce(
    (hash, name) => hash.update(readFileSync(`src/loader/compile/${name}`)),
    createHash('sha1'),
  )
  .digest('hex');

/** One file, most often for test programs. It has no source map, which each would have to read. */
const inPrograms = (entry) => ({
  ...base,
  entry,
  format: ['cjs'],
  dts: false,
  sourcemap: false,
  clean: false,
  define: { COMPILER_HASH: JSON.stringify(compilerHash) },
});

export default [
  base,
  inPrograms({ loader: 'src/loader/preload.ts' }),
  inPrograms({ precompile: 'src/loader/precompile.ts' }),
  inPrograms({ compiler: 'src/loader/compile/compiler.ts' }),
  inPrograms({ 'error-details': 'src/launch/error-details.ts' }),
  inPrograms({ 'isolation-host': 'src/isolation/host/preload.ts' }),
];
