// Runs the tests under the working directory.
const { join, posix, relative, sep } = require('node:path');

const rootDir = join(__dirname, '..');
const here = posix.join('<rootDir>', ...relative(rootDir, process.cwd()).split(sep));

/** A file such as `NAME.slow.test.ts` runs only under the script of its kind, `test:slow`. */
const KINDS = ['outside', 'slow'];
const kind = KINDS.find((name) => process.env.npm_lifecycle_event === `test:${name}`);

// Formatters heed these, so a test would otherwise see other output on a CI service than at home.
for (const name of Object.keys(process.env))
  if (/^(?:GITHUB_|GITLAB_CI$|CI_PROJECT_DIR$)/.test(name)) delete process.env[name];

module.exports = {
  rootDir,
  roots: ['<rootDir>/packages', '<rootDir>/examples', '<rootDir>/integration'],
  testMatch: [`${here}/**/*${kind ? `.${kind}` : ''}.test.ts`],
  testPathIgnorePatterns: [
    '/node_modules/',
    '/fixtures/',
    ...KINDS.filter((name) => name !== kind).map((name) => `\\.${name}\\.test\\.ts$`),
  ],
  watchPathIgnorePatterns: ['/dist/', '/\\.turbo/', '/node_modules/'],
  testTimeout: 60_000,
  // Not a flag of the script, since jest misreads a second one on the command line.
  ...(!kind && { maxWorkers: '100%' }),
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
