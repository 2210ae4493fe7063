import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Harness } from '@testwire/harness';
import { project } from '../project.js';
import { runFile, runNode } from './run-node.js';

const HELPER = { 'helper.ts': 'export enum Answer { Right = 42 }' };
const ANSWER = "import { Answer } from './helper'; console.log(Answer.Right);";

describe.each(['module', 'commonjs'])('in a package of the type %s', (type) => {
  const inPackage = (files: Record<string, string>) =>
    project({ 'package.json': JSON.stringify({ type }), ...HELPER, ...files });
  const quietly = (stdout: string) => ({ stdout, stderr: '', failed: false });

  test.each([
    ['a.mts', `${ANSWER} console.log(await typeof require);`, '42\nundefined'],
    ['a.cts', `${ANSWER} console.log(require.main === module);`, '42\ntrue'],
  ])('%s runs once, in the format of its extension', async (file, source, output) => {
    const folder = inPackage({ [file]: source, 'setup.ts': 'enum A {}' });
    expect(await runFile(folder, file)).toEqual(quietly(output));
    expect(await runFile(folder, file, { imports: ['setup.ts'] })).toEqual(quietly(output));
  });

  test('a function that is turned into a string runs elsewhere, with the same names', async () => {
    const folder = inPackage({
      'a.ts': `import { runInNewContext } from 'node:vm';
      function names() {
        const arrow = () => {};
        function names() {}
        class Plain { field = () => {}; }
        class Counted { static first = new Counted(); }
        let later: Function; later = function () {};
        return [arrow, names, Plain, new Plain().field, Counted, later].map((it) => it.name).join();
      }
      console.log(names(), runInNewContext('(' + names + ')()'), String(() => { const a = () => 1; }));`,
    });
    const names = 'arrow,names,Plain,field,Counted,later';
    const { stdout } = await runFile(folder, 'a.ts');
    expect(stdout.replace(/\s+/g, ' ')).toBe(`${names} ${names} () => { const a = () => 1; }`);
  });

  test('an ES module finds the names that CommonJS passes on', async () => {
    const folder = inPackage({
      'a.mts': "import { Answer, sep } from './b.cjs'; console.log(Answer.Right, typeof sep);",
      'b.cts': "export * from './helper'; export * from 'node:path';",
    });
    expect(await runFile(folder, 'a.mts')).toEqual(quietly('42 string'));
  });

  test('a test may mock fs and then import a module', async () => {
    const folder = inPackage({
      'a.mts': `import fs from 'node:fs';
        fs.statSync = () => { throw new Error('mocked'); };
        await import('./b');`,
      'b.ts': ANSWER,
    });
    expect(await runFile(folder, 'a.mts')).toEqual(quietly('42'));
  });

  test('a worker runs TypeScript', async () => {
    const folder = inPackage({
      'a.ts': "import { Worker } from 'node:worker_threads'; new Worker('./worker.ts');",
      'worker.ts': ANSWER,
    });
    expect(await runFile(folder, 'a.ts')).toEqual(quietly('42'));
  });

  test("the program's own hooks work together with the loader", async () => {
    const folder = inPackage({
      'a.mts': `import text from 'virtual'; import './b.mjs'; console.log(text as string);`,
      'b.mts': ANSWER,
      'register.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
      'hooks.mjs': `export const resolve = (name, context, next) =>
          name === 'virtual' ? { url: 'virtual:', shortCircuit: true } : next(name, context);
        export const load = (url, context, next) => url === 'virtual:'
          ? { format: 'module', source: 'export default "made up"', shortCircuit: true }
          : url.endsWith('b.mts')
            ? next(url, context).then((it) => ({ ...it, source: 'console.log("seen");' + it.source }))
            : next(url, context);`,
    });
    for (const options of [{ imports: ['register.mjs'] }, { nodeArgs: ['--loader=./hooks.mjs'] }])
      expect((await runFile(folder, 'a.mts', options)).stdout).toBe('seen\n42\nmade up');
  });

  test('a syntax error says where it is', async () => {
    const folder = inPackage({ 'a.ts': "import './b';", 'b.ts': "\nconst é: = 'a';" });
    const { stderr, failed } = await runFile(folder, 'a.ts');
    expect(stderr).toContain(`: ${join(folder, 'b.ts')}:2:10: Unexpected "="`);
    expect(failed).toBe(true);
  });

  test('node:test gives the place of a test in the source', async () => {
    const folder = inPackage({
      'a.ts': "import { test } from 'node:test';\ntype A = 1;\n\ntest('a', () => { throw 1; });",
    });
    expect((await runFile(folder, 'a.ts')).stdout).toMatch(/location: '.*a\.ts:4:1'/);
  });

  test('coverage has one script for a file, with its source map', async () => {
    const folder = inPackage({ 'a.mts': ANSWER });
    await runFile(folder, 'a.mts', { env: { NODE_V8_COVERAGE: 'coverage' } });
    const url = pathToFileURL(join(folder, 'helper.ts')).href;
    const reports = readdirSync(join(folder, 'coverage'))
      .map((name) => JSON.parse(readFileSync(join(folder, 'coverage', name), 'utf8')))
      .filter((report) => report['source-map-cache']?.[url]);
    expect(reports.map((report) => report['source-map-cache'][url].data.sources)).toEqual([[url]]);
    expect(reports[0].result.filter((script: { url: string }) => script.url === url)).toHaveLength(
      1,
    );
  });
});

test("Node's internals stay hidden, unless the user asks for them", async () => {
  const folder = project({
    'a.ts': `import { builtinModules, isBuiltin } from 'node:module';
    console.log(builtinModules.includes('internal/util'), isBuiltin('internal/util'), isBuiltin('node:test'), isBuiltin('test'));`,
  });
  expect((await runFile(folder, 'a.ts')).stdout).toBe('false false true false');
  const asked = await runFile(folder, 'a.ts', { nodeArgs: ['--expose-internals'] });
  expect(asked.stdout).toBe('true true true false');
});

test('the loader works without them too, as in a child that is given only some switches', async () => {
  const directory = project({ ...HELPER, 'a.mts': ANSWER });
  const { args } = new Harness({ directory }).commandFor('a.mts');
  const others = args.filter((word) => word !== '--expose-internals');
  expect((await runNode(directory, others)).stdout).toBe('42');
});
