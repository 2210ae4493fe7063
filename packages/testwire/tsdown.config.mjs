import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import base from '../../.config/tsdown.mjs';

/** Where the source of a bundled layer ships: its own package may be installed anywhere. */
const shippedPath = (source) =>
  source.replace(/^\.\.[\\/]\.\.[\\/]/, '@testwire/').replaceAll('\\', '/');

/** Follows the map of each bundled layer, and copies the sources that it names into dist/. */
const layerSources = {
  name: 'layer-sources',
  load(id) {
    const [, layer] = /([^\\/]+)[\\/]dist[\\/][^\\/]+\.mjs$/.exec(id) ?? [];
    if (!layer) return null;
    const map = JSON.parse(readFileSync(`${id}.map`, 'utf8'));
    for (const path of map.sources) {
      const fileName = shippedPath(join('../..', layer, 'dist', path));
      this.emitFile({ type: 'asset', fileName, source: readFileSync(join(id, '..', path)) });
    }
    return { code: readFileSync(id, 'utf8'), map };
  },
};

/** `emitDtsOnly` still writes an index.cjs, which would overwrite the bundle if it came last. */
const declarationsOnly = {
  name: 'declarations-only',
  generateBundle(_options, files) {
    for (const name of Object.keys(files)) if (name.startsWith('index.cjs')) delete files[name];
  },
};

/** One character outside ASCII makes Node decode and scan the whole file the slow way. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, files) {
    const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

const LOAD_COMPILED = JSON.stringify(join(import.meta.dirname, 'src/start/load-compiled.ts'));
const NAMES = Object.keys(createRequire(import.meta.url)('@testwire/tools')).join(', ');

/**
 * The entries for Node itself, which run index.cjs from compiled code. The manifest gives them only
 * to a loader that knows both `node-addons` and `module-sync`, as no bundler does.
 */
const COMPILED_ENTRIES = {
  esm: `
    import { createRequire } from 'node:module';
    import { loadCompiled } from ${LOAD_COMPILED};
    const file = import.meta.url.replace(/[^/]*$/, 'index.cjs');
    const path = process.getBuiltinModule('node:url').fileURLToPath(file);
    const load = createRequire(path);
    export const { ${NAMES} } = loadCompiled(path, load) ?? load(path);`,
  // Node finds the names of the exports by following the last assignment.
  cjs: `
    import { loadCompiled } from ${LOAD_COMPILED};
    const compiled = loadCompiled(process.getBuiltinModule('node:path').join(__dirname, 'index.cjs'), require);
    if (compiled) module.exports = compiled;
    else module.exports = require('./index.cjs');`,
};

const compiledEntry = (format) => ({
  ...base,
  entry: { compiled: 'src/start/load-compiled.ts' },
  format: [format],
  dts: false,
  clean: false,
  sourcemap: false,
  inputOptions: { ...base.inputOptions, input: { compiled: 'compiled-entry' } },
  plugins: [
    {
      name: 'compiled-entry',
      resolveId(id) {
        if (id === './index.cjs') return { id, external: true };
        return id === 'compiled-entry' ? id : null;
      },
      load: (id) => (id === 'compiled-entry' ? COMPILED_ENTRIES[format] : null),
    },
  ],
});

export default [
  // One file starts faster than a module for each layer, so the library entry holds them all.
  {
    ...base,
    dts: false,
    deps: { alwaysBundle: [/^@testwire\//], onlyBundle: false },
    plugins: [layerSources, asciiOnly],
    // Strict, since index.cjs also stands in for index.mjs.
    outputOptions: { ...base.outputOptions, strict: true, sourcemapPathTransform: shippedPath },
  },
  compiledEntry('esm'),
  compiledEntry('cjs'),
  // Its types stay those of the layers, so that `EventMap` is one interface for everyone.
  { ...base, dts: { ...base.dts, emitDtsOnly: true }, plugins: [declarationsOnly], clean: false },
  // CommonJS starts faster, and shares its layers with the formatters, which `require` loads.
  {
    ...base,
    entry: { cli: 'src/cli/main.ts' },
    format: ['cjs'],
    dts: false,
    clean: false,
    // What the commands share with the entry stays in it, since each further file slows the start.
    inputOptions: { ...base.inputOptions, preserveEntrySignatures: 'allow-extension' },
  },
  // `--watch` loads it into each test program, so it shares no chunk with the command.
  { ...base, entry: ['src/cli/watch/load-recorder.ts'], format: ['cjs'], dts: false, clean: false },
];
