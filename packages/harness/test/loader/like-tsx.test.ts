import { pathToFileURL } from 'node:url';
import { project } from '../project.js';
import { CASES, ROOT_FILES } from './cases.js';
import { type Outcome, runFile, runNode } from './run-node.js';

const TSX = pathToFileURL(require.resolve('tsx')).href;

const DRIVER = `import { readFileSync } from 'node:fs';
(async () => {
  const results: Record<string, unknown> = {};
  for (const [name, main] of JSON.parse(readFileSync('cases.json', 'utf8'))) {
    try {
      results[name] = await (typeof require === 'function' ? require(main) : await import(main)).result;
    } catch (error) {
      results[name] = String(error);
    }
  }
  console.log(JSON.stringify(results));
})();`;

describe.each(['module', 'commonjs'])('in a package of the type %s', (type) => {
  const cases = Object.entries(CASES).filter(([, { only = type }]) => only === type);
  const results: Record<string, Record<string, unknown>> = {};

  beforeAll(async () => {
    const files = cases.flatMap(([, { files }], index) =>
      Object.entries(files).map(([name, text]) => [`${index}/${name}`, text]),
    );
    const folder = project({
      ...ROOT_FILES,
      ...Object.fromEntries(files),
      'package.json': type === 'module' ? '{ "type": "module" }' : '{}',
      'cases.json': JSON.stringify(cases.map(([name], index) => [name, `./${index}/main.ts`])),
      'driver.ts': DRIVER,
    });
    const parse = ({ stdout, stderr }: Outcome) => {
      expect(stderr).toBe('');
      return JSON.parse(stdout);
    };
    const tsx = runNode(folder, ['--import', TSX, 'driver.ts'], { TSX_DISABLE_CACHE: '1' });
    results.cold = parse(await runFile(folder, 'driver.ts'));
    results.warm = parse(await runFile(folder, 'driver.ts'));
    results.tsx = JSON.parse((await tsx).stdout);
  }, 180_000);

  test.each(cases)('%s', (name, { expected }) => {
    const found = Object.entries(results).map(([loader, all]) => [loader, all[name]]);
    expect(Object.fromEntries(found)).toEqual({ cold: expected, warm: expected, tsx: expected });
  });
});
