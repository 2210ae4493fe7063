import { readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Harness, type HarnessOptions } from '@testwire/harness';
import { project } from './project';
import { FAILING, PASSING, runIn } from './run-files';

const MODULES = { 'node_modules/.keep': '' };
const remember = { remember: true, jobs: 1 };

const failedIn = (directory: string, options?: HarnessOptions): string[] =>
  new Harness({ directory, onlyFailed: true, onWarning: () => {}, ...options }).find();

function linkedTo(owner: string, sources: Record<string, string>): string {
  const directory = project(sources);
  symlinkSync(join(owner, 'node_modules'), join(directory, 'node_modules'));
  return directory;
}

describe('onlyFailed', () => {
  test.each(['test', 'xt'])('takes what a bail has left unrun in %s', async (folder) => {
    const [a, b] = [`${folder}/a.sh`, `${folder}/b.sh`];
    const directory = project({ ...MODULES, [a]: PASSING, [b]: PASSING });
    await runIn(directory, [a, b], remember);
    writeFileSync(join(directory, a), FAILING);
    await runIn(directory, [a, b], { ...remember, bail: true });
    expect(failedIn(directory)).toEqual([a, b]);
  });

  test.each(['test', 'xt'])('takes a failing file of %s under its new name', async (folder) => {
    const [a, b, c] = ['a', 'b', 'c'].map((it) => `${folder}/${it}.t`) as [string, string, string];
    const [passing, failing] = [`#!/bin/sh\n${PASSING}`, `#!/bin/sh\n${FAILING}`];
    const directory = project({ ...MODULES, [a]: passing, [b]: failing });
    await runIn(directory, [a, b], remember);
    renameSync(join(directory, b), join(directory, c));
    expect(failedIn(directory)).toEqual([c]);
  });

  test('warns of a failure that is gone, if nothing takes its place', async () => {
    const [directory, onWarning] = [project({ ...MODULES, 'a.sh': FAILING }), jest.fn()];
    await runIn(directory, ['a.sh'], remember);
    renameSync(join(directory, 'a.sh'), join(directory, 'b.sh'));
    expect(failedIn(directory, { onWarning })).toEqual([]);
    expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/^a.sh failed .* is gone/)]]);
  });

  test('heeds `exclude`', async () => {
    const sources = { 'test/a.sh': FAILING, 'test/b.sh': FAILING, 'xt/c.sh': FAILING };
    const directory = project({ ...MODULES, ...sources });
    await runIn(directory, Object.keys(sources), remember);
    expect(failedIn(directory, { exclude: ['a.sh', 'xt'] })).toEqual(['test/b.sh']);
  });

  test('does not take a helper again, and passes if a new one is all there is', async () => {
    const directory = project({
      ...MODULES,
      'test/a.sh': `. test/lib.sh; ${PASSING}`,
      'test/lib.sh': '',
    });
    await runIn(directory, ['test/a.sh'], remember);
    const harness = new Harness({ directory, ...remember, onlyFailed: true });
    const files = harness.find();
    const { ok } = await harness.run(files, { formatters: [] });
    expect([files, ok, failedIn(directory)]).toEqual([['test/lib.sh'], true, []]);
  });
});

test('a run with `grep` records failures, but no pass', async () => {
  const directory = project({ ...MODULES, 'test/a.sh': FAILING, 'test/b.sh': PASSING });
  const names = ['test/a.sh', 'test/b.sh'];
  await runIn(directory, names, remember);
  writeFileSync(join(directory, 'test/a.sh'), PASSING);
  writeFileSync(join(directory, 'test/b.sh'), FAILING);
  await runIn(directory, names, { ...remember, grep: 'broken' });
  expect(failedIn(directory)).toEqual(names);
});

test('projects that share a node_modules keep their states apart', async () => {
  const owner = project({ ...MODULES, 'test/a.sh': PASSING });
  const one = linkedTo(owner, { 'test/a.sh': FAILING });
  const other = linkedTo(owner, { 'test/a.sh': PASSING });
  await runIn(owner, ['test/a.sh'], remember);
  expect(failedIn(one)).toEqual(['test/a.sh']);
  for (const directory of [one, other]) await runIn(directory, ['test/a.sh'], remember);
  expect([owner, one, other].map((it) => failedIn(it))).toEqual([[], ['test/a.sh'], []]);
});

// Users keep states like this one. Never write it anew; a new version gets a fixture of its own.
test('a state of version 1 is used, also through a link', () => {
  const state = readFileSync(join(__dirname, 'fixtures/state-1.json'));
  const sources = { 'test/fails.sh': '', 'test/quick.sh': '', 'test/slow.sh': '' };
  const owner = project({ ...sources, 'node_modules/.cache/testwire/state.json': state });
  for (const directory of [owner, linkedTo(owner, sources)]) {
    expect(failedIn(directory)).toEqual(['test/fails.sh']);
    const harness = new Harness({ directory, remember: true, jobs: 2 });
    expect(harness.startOrder(harness.find())[0]).toBe('test/slow.sh');
  }
});
