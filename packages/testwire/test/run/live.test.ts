import { once } from 'node:events';
import { Project } from './project';

test.concurrent.each([
  ['a.test.sh', 'echo ok 1 - first; until [ -e seen ]; do sleep 0.02; done; echo 1..1'],
  [
    'a.test.cjs',
    `const { test, pass } = require('testwire');
    test('cart', async () => {
      pass('first');
      while (!require('node:fs').existsSync('seen')) await new Promise((go) => setTimeout(go, 20));
    });`,
  ],
])('-v shows a test of %s while its program still runs', async (name, source) => {
  const project = new Project({ [name]: source });
  const child = project.start(['-v', '--timeout', '30s']);
  child.stdout?.on('data', (text) => String(text).includes('✓ first') && project.write('seen', ''));
  child.stderr?.resume();
  expect(await once(child, 'close')).toEqual([0, null]);
});
