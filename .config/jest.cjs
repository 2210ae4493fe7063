// Runs the tests under the working directory. `*.outside.test.ts` files need programs that npm does
// not install; they run only under `pnpm test:outside`.
const { join, posix, relative, sep } = require('node:path');

const rootDir = join(__dirname, '..');
const here = posix.join('<rootDir>', ...relative(rootDir, process.cwd()).split(sep));
const outside = process.env.npm_lifecycle_event === 'test:outside';

module.exports = {
  rootDir,
  roots: ['<rootDir>/packages', '<rootDir>/examples', '<rootDir>/integration'],
  testMatch: [`${here}/**/*${outside ? '.outside' : ''}.test.ts`],
  testPathIgnorePatterns: [
    '/node_modules/',
    '/fixtures/',
    ...(outside ? [] : ['\\.outside\\.test\\.ts$']),
  ],
  watchPathIgnorePatterns: ['/dist/', '/\\.turbo/', '/node_modules/'],
  testTimeout: 60_000,
  resolver: '<rootDir>/.config/jest/resolve-source.cjs',
  setupFilesAfterEnv: ['<rootDir>/.config/jest/build-for-processes.cjs'],
  transform: {
    '\\.ts$': [
      require.resolve('ts-jest'),
      {
        tsconfig: { isolatedModules: true, module: 'commonjs', target: 'es2023' },
        astTransformers: { before: ['<rootDir>/.config/jest/import-meta-url.cjs'] },
      },
    ],
  },
};
