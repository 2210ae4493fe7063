import base from '../../.config/tsdown.mjs';

const PARTS = ['base', 'outputs', 'reports', 'testing'];
const PART_INDEX = new RegExp(`^\\..*/(${PARTS.join('|')})/index\\.js$`);

/**
 * Each part is one file, which imports the other parts instead of holding a copy. So a test program
 * loads only base, and a class is the same object through the root and through its subpath.
 */
const keepPartsApart = (extension) => ({
  name: 'keep-parts-apart',
  resolveId(id) {
    const [, part] = PART_INDEX.exec(id) ?? [];
    return part && { id: `./${part}.${extension}`, external: true };
  },
});

const quoted = JSON.stringify;

/** The entry of a part in each format. It hands its own imports to the part's one body. */
const ENTRIES = {
  cjs({ name, imports }) {
    const modules = imports.map((id) => `${quoted(id)}: require(${quoted(id)})`);
    return `module.exports = require("./${name}.body.cjs")({ ${modules.join(', ')} });\n`;
  },
  mjs({ name, imports, exports, code }) {
    const modules = imports.map((id, at) => `${quoted(id.replace(/mjs$/, 'cjs'))}: module${at}`);
    // A name that two parts pass on must be one binding, or the root's `export *` drops it.
    const originOf = (it) =>
      new RegExp(`^import .* ${it}(?:,| }).*("[^"]+");$`, 'm').exec(code)?.[1];
    const own = exports.filter((it) => !originOf(it));
    return [
      ...imports.map((id, at) => `import * as module${at} from ${quoted(id)};`),
      `import body from "./${name}.body.cjs";`,
      ...exports.filter(originOf).map((it) => `export { ${it} } from ${originOf(it)};`),
      `export const { ${own.join(', ')} } = body({ ${modules.join(', ')} });\n`,
    ].join('\n');
  },
};

/**
 * Every layer above installs this package, but a test program loads only base. So the code of each
 * other part ships once for both formats, and its classes still extend those of its importer's.
 */
const shipOnce = (name, extension) => ({
  name: 'ship-once',
  generateBundle(_options, files) {
    const [part, map] = [files[`${name}.${extension}`], files[`${name}.${extension}.map`]];
    if (!part || name === 'index' || name === 'base') return;
    if (extension === 'cjs') {
      // No line moves, so the map still fits.
      const opening =
        'module.exports = (modules, exports = {}, require = (id) => modules[id]) => {';
      const closing = `return exports;\n};\n//# sourceMappingURL=${name}.body.cjs.map\n`;
      const source = opening + part.code.replace(/\/\/# sourceMappingURL=.*\s*$/, '') + closing;
      this.emitFile({ type: 'asset', fileName: `${name}.body.cjs`, source });
      this.emitFile({ type: 'asset', fileName: `${name}.body.cjs.map`, source: map.source });
    }
    part.code = ENTRIES[extension](part);
    delete files[map.fileName];
  },
});

export default ['index', ...PARTS].flatMap((name) =>
  Object.entries({ esm: 'mjs', cjs: 'cjs' }).map(([format, extension]) => ({
    ...base,
    entry: { [name]: name === 'index' ? 'src/index.ts' : `src/${name}/index.ts` },
    format,
    // Among tsdown's own `plugins`, it would miss the CommonJS declarations.
    inputOptions: (options) => ({
      ...options,
      ...base.inputOptions,
      plugins: [keepPartsApart(extension), options.plugins, shipOnce(name, extension)],
    }),
  })),
);
