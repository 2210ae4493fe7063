import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Harness, type Progress } from '@testwire/harness';
import { project } from './project';
import { FAILING, PASSING, runFiles, runIn } from './run-files';

const STATE = 'node_modules/.cache/testwire/state.json';
const waitFor = (file: string): string => `until [ -e ${file} ]; do sleep 0.02; done`;

test('files run at once, and each is posted whole when it ends', async () => {
  const directory = project({
    'a.sh': `echo a1 >&2; touch a; ${waitFor('posted')}; echo a2 >&2; ${PASSING}`,
    'b.sh': `${waitFor('a')}; echo b1 >&2; ${FAILING}`,
  });
  const seen: Progress[] = [];
  const onProgress = (progress: Progress): void => {
    seen.push(progress);
    if (progress.done === 1) writeFileSync(join(directory, 'posted'), '');
  };
  const { files } = await runIn(directory, ['a.sh', 'b.sh'], { jobs: 2, onProgress });
  expect(files).toMatchObject([
    { name: 'b.sh', output: ['stderr: b1'] },
    { name: 'a.sh', output: ['stderr: a1', 'stderr: a2'] },
  ]);
  expect(seen.slice(1)).toEqual([
    { total: 2, done: 0, failed: 0, running: ['a.sh', 'b.sh'] },
    { total: 2, done: 1, failed: 1, running: ['a.sh'] },
    { total: 2, done: 2, failed: 1, running: [] },
  ]);
});

test('no more than `jobs` run at once', async () => {
  const directory = project({
    'a.sh': `${waitFor('b')}; ${PASSING}`,
    'b.sh': `touch b; ${waitFor('posted')}; ${PASSING}`,
    'c.sh': `[ -e posted ] || exit 1; ${PASSING}`,
  });
  let most = 0;
  const onProgress = ({ done, running }: Progress): void => {
    most = Math.max(most, running.length);
    if (done === 1) writeFileSync(join(directory, 'posted'), '');
  };
  const { ok } = await runIn(directory, ['a.sh', 'b.sh', 'c.sh'], { jobs: 2, onProgress });
  expect([ok, most]).toEqual([true, 2]);
});

test('a run announces its files and its shard, and an empty shard passes', async () => {
  const shard = { index: 2, count: 3 };
  const { ok, top } = await runFiles({}, { shard });
  expect(ok).toBe(true);
  expect(top[1]).toMatchObject({ metadata: { files: true, shard } });
});

describe('the saved state', () => {
  const sources = {
    'a.sh': PASSING,
    'b.sh': FAILING,
    'c.sh': FAILING,
    [STATE]: '{"version":1,"files":[]}',
  };
  const names = ['a.sh', 'b.sh', 'c.sh'];

  test.each([
    ['new files first, and then the slowest', { jobs: 2 }, ['c.sh', 'b.sh', 'a.sh']],
    ['files as given with one job', { jobs: 1 }, names],
    ['files as given with `keepOrder`', { jobs: 2, keepOrder: true }, names],
  ])('starts %s', async (_title, options, expected) => {
    const files = [
      ['a.sh', true, 5],
      ['b.sh', true, 900],
    ];
    const directory = project({ ...sources, [STATE]: JSON.stringify({ version: 1, files }) });
    const told = new Harness({ directory, ...options, remember: true }).startOrder(names);
    const started = new Set<string>();
    const onProgress = ({ running }: Progress): void => {
      for (const file of running) started.add(file);
    };
    await runIn(directory, names, { ...options, remember: true, onProgress });
    expect([told, [...started]]).toEqual([expected, expected]);
  });

  test('keeps a failure until its file passes or is gone', async () => {
    const directory = project(sources);
    const failed = (paths?: string[]) => new Harness({ directory, onlyFailed: true }).find(paths);
    await runIn(directory, names, { remember: true });
    expect([failed(), failed(['a.sh', './c.sh'])]).toEqual([['b.sh', 'c.sh'], ['./c.sh']]);
    writeFileSync(join(directory, 'b.sh'), PASSING);
    await runIn(directory, ['./b.sh'], { remember: true });
    expect(failed()).toEqual(['c.sh']);
    rmSync(join(directory, 'c.sh'));
    expect(failed()).toEqual([]);
  });

  test.each([
    ['{"version":1,"fil', /damaged/],
    ['null', /damaged/],
    ['{"version":1,"files":[["a.sh","yes"]]}', /damaged/],
    ['{"version":2,"files":[]}', /of version 2/],
  ])('%s is ignored with a warning, and replaced', async (state, warning) => {
    const directory = project({ ...sources, [STATE]: state });
    const onWarning = jest.fn();
    const { ok } = await runIn(directory, ['a.sh'], { remember: true, onWarning });
    expect([ok, onWarning.mock.calls]).toEqual([true, [[expect.stringMatching(warning)]]]);
    expect(JSON.parse(readFileSync(join(directory, STATE), 'utf8'))).toEqual({
      version: 1,
      files: [['a.sh', true, expect.any(Number)]],
    });
  });

  test('costs only a warning if it cannot be saved', async () => {
    const onWarning = jest.fn();
    const directory = project({ 'a.sh': PASSING, 'node_modules/.cache': 'a file' });
    const { ok } = await runIn(directory, ['a.sh'], { remember: true, onWarning });
    expect([ok, onWarning.mock.calls]).toEqual([true, [[expect.stringMatching(/Cannot save/)]]]);
  });

  test('stays out of a project that has no node_modules', async () => {
    const [directory, cache] = [project({ 'b.sh': FAILING }), project({})];
    process.env.XDG_CACHE_HOME = cache;
    await runIn(directory, ['b.sh'], { remember: true });
    expect(readdirSync(directory)).toEqual(['b.sh']);
    expect(readdirSync(join(cache, 'testwire'))).toHaveLength(1);
    expect(new Harness({ directory, onlyFailed: true }).find()).toEqual(['b.sh']);
  });
});
