import { readFileSync } from 'node:fs';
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

export default [
  // One file starts faster than a module for each layer, so the library entry holds them all.
  {
    ...base,
    dts: false,
    deps: { alwaysBundle: [/^@testwire\//], onlyBundle: false },
    plugins: [layerSources, asciiOnly],
    outputOptions: { ...base.outputOptions, sourcemapPathTransform: shippedPath },
  },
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
