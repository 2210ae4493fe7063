import { spawnSync } from 'node:child_process';

test('handle methods are checked against EventMap, and those of a RunFormatter against it', () => {
  const flags = '--ignoreConfig --noEmit --strict --module nodenext --types node --skipLibCheck';
  const args = [
    require.resolve('typescript/bin/tsc'),
    ...flags.split(' '),
    'fixtures/handler-types.ts',
    'fixtures/formatter-types.ts',
    'fixtures/library-types.ts',
    'fixtures/each-types.ts',
  ];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: __dirname,
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});
