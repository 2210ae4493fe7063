/** One character outside ASCII makes Node decode and scan the whole file the slow way. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, files) {
    const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (/\.[cm]js$/.test(file.fileName))
        file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

/** How a package is built: one bundle and one declaration file each for ESM and CommonJS, with maps. */
export default {
  cwd: process.cwd(),
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'node20.19',
  sourcemap: true,
  dts: { sourcemap: true },
  plugins: [asciiOnly],
  logLevel: 'warn',
  checks: { legacyCjs: false },
  // The code stays readable, but its comments ship only in the declarations, which editors show.
  inputOptions: { experimental: { attachDebugInfo: 'none' } },
  outputOptions: {
    exports: 'named',
    // No export is ever assigned again, so one that is passed on needs no getter.
    externalLiveBindings: false,
    generatedCode: { symbols: false },
    comments: { jsdoc: false },
    // The maps point at src/, which ships too. A program reads them as it starts, if maps are on.
    sourcemapExcludeSources: true,
  },
};
