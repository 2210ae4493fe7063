import { Project } from './project';

const CHECK = `import { is } from 'testwire';
  import { createRequire } from 'node:module';
  const loaded: string[] = Object.keys(createRequire(import.meta.url).cache);
  is(loaded.some((file) => file.includes('/esbuild/lib/')), process.argv[2] === 'compiles');`;

test.each(['a.test.mts', 'a.test.cts'])(
  'with a cold cache, %s starts no compiler',
  async (name) => {
    expect((await new Project({ [name]: CHECK }).json()).code).toBe(0);
  },
);

test('but it does for a module that it imports', async () => {
  const project = new Project({ 'a.test.mts': `import './b.mts'; ${CHECK}`, 'b.mts': 'enum B {}' });
  expect((await project.json(['::', 'compiles'])).code).toBe(0);
});

test('a syntax error is the failure of its file', async () => {
  const { code, stdout } = await new Project({ 'a.test.ts': '\nconst = 1;' }).run([]);
  expect([code, stdout]).toEqual([1, expect.stringMatching(/FAIL a\.test\.ts.*a\.test\.ts:2:7/s)]);
});
