/** How a package is built: one bundle and one declaration file each for ESM and CommonJS, with maps. */
export default {
  cwd: process.cwd(),
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'node20.19',
  sourcemap: true,
  dts: { sourcemap: true },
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
