import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { checks, WatchedProject } from './watched-project.js';

const OUTPUT_NOTE = /Taken for the tests' own output.*\n/;

const writing = (code: string): WatchedProject =>
  new WatchedProject({
    'a.test.js': `const fs = require('node:fs'); const random = String(Math.random());
      ${code}; ${checks('true')}`,
    'b.test.js': checks('true'),
  });

const runsIn = (text: string): number => text.split('PASS a.test.js').length - 1;

/** The next run is the one that an edit asks for, so none was pending. */
async function expectRest(project: WatchedProject): Promise<void> {
  project.write('b.test.js', checks('false'));
  expect(runsIn(await project.until(/Failing.*\n/))).toBe(0);
}

it.each([
  ['a log', `fs.appendFileSync('debug.log', random)`, 1],
  ['a file of data', `fs.writeFileSync('out.txt', random)`, 2],
  ['a new folder each time', `fs.mkdirSync(random); fs.writeFileSync(random + '/x', '')`, 2],
  ['a module that it loads', `fs.writeFileSync('m.js', random); require('./m.js')`, 4],
])('comes to rest when a test writes %s', async (_, code, runs) => {
  const project = writing(code).watch();
  expect(runsIn(await project.until(OUTPUT_NOTE))).toBe(runs);
  await expectRest(project);
});

it('is not green when it gives up on a source that changes in every run', async () => {
  const project = writing(`fs.writeFileSync('m.js', random); require('./m.js')`);
  project.write('m.js', '');
  await project.watch().until(OUTPUT_NOTE);
  expect((await project.round()).status).toBe('No failure so far; 1 file yet to run');
  expect(await project.quit()).toBe(1);
});

it('does not rerun for its reports, an ignored file, or one that is gone again', async () => {
  const project = writing(
    `fs.writeFileSync('ignored.txt', random); fs.writeFileSync('x', ''); fs.rmSync('x')`,
  );
  project.write('.gitignore', 'ignored.txt\n');
  await project.watch(['--format', 'pretty', '--format', 'junit=out/report.xml']).round();
  await expectRest(project);
  expect(project.read('out/report.xml')).toContain('b.test.js');
});

it('comes to rest when its own output is copied into the project, as by tee', async () => {
  const project = writing('').watch();
  project.child.stdout?.on('data', (text: string) => {
    appendFileSync(join(project.folder, 'copy.log'), text);
  });
  await project.until(OUTPUT_NOTE);
  await expectRest(project);
});
