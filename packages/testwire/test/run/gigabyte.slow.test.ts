import { METER, MOST_MEMORY_KB } from './meter';
import { Project } from './project';

test('a gigabyte of output stays out of memory, and its cut is shown', async () => {
  const project = new Project({
    'meter.cjs': METER,
    'a.test.cjs': `const block = Buffer.from(('x'.repeat(4095) + '\\n').repeat(256));
      (async () => {
        for (let left = 1024; left > 0; left--) await new Promise((go) => process.stdout.write(block, go));
        console.log('1..1\\nok 1');
      })();`,
  });
  const { code, stdout, stderr } = await project.run([
    '-v',
    '--format',
    'pretty',
    '--format',
    './meter.cjs',
  ]);
  expect(code).toBe(0);
  expect(stdout.match(/cut here.*/g)).toHaveLength(1);
  expect(JSON.parse(stderr).kb).toBeLessThan(MOST_MEMORY_KB);
}, 240_000);
