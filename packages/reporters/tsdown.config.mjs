import base from '../../.config/tsdown.mjs';

export default {
  ...base,
  entry: ['src/*.ts'],
  // A runner that loads a subpath with `require` gets the reporter itself, not an object around it.
  outputOptions: { ...base.outputOptions, exports: 'auto' },
};
