import base from '../../.config/tsdown.mjs';

export default [
  base,
  // Built apart, so that the two share no chunk and a test program still loads one file.
  { ...base, entry: { testing: 'src/testing/index.ts' }, clean: false },
];
