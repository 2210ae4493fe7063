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

/**
 * Every layer above installs this package, so a part ships only once, as CommonJS, unless a class
 * of it extends one of base.
 */
const shipOnce = {
  name: 'ship-once',
  generateBundle(_options, files) {
    for (const name of ['outputs', 'testing']) {
      const part = files[`${name}.mjs`];
      if (!part) continue;
      part.code = `export { ${part.exports.join(', ')} } from "./${name}.cjs";\n`;
      delete files[`${name}.mjs.map`];
    }
  },
};

export default ['index', ...PARTS].flatMap((name) =>
  Object.entries({ esm: 'mjs', cjs: 'cjs' }).map(([format, extension]) => ({
    ...base,
    entry: { [name]: name === 'index' ? 'src/index.ts' : `src/${name}/index.ts` },
    format,
    // Among tsdown's own `plugins`, it would miss the CommonJS declarations.
    inputOptions: (options) => ({
      ...options,
      ...base.inputOptions,
      plugins: [keepPartsApart(extension), shipOnce, options.plugins],
    }),
  })),
);
