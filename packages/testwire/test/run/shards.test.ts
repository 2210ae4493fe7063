import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE, PASSING, Project } from './project';

const passing = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [`test/${name}.sh`, PASSING]));

async function logOf(project: Project, shard: string, ...args: string[]): Promise<string> {
  return (await project.run(['--shard', shard, '--format', 'facts', ...args])).stdout;
}

async function merge(one: string, two: string) {
  const { stdout } = await new Project({ one, two }).run([
    'read',
    'one',
    'two',
    '--format',
    'json',
  ]);
  return JSON.parse(stdout);
}

test('shards of one list merge, wherever each checkout is and however it is named', async () => {
  const sources = { ...passing('a'), 'test/b.sh': `. test/lib.sh; ${PASSING}`, 'test/lib.sh': '' };
  const [here, there] = [new Project(sources), new Project(sources)];
  const logs = await Promise.all([logOf(here, '1/2'), logOf(there, '2/2', `${there.folder}/test`)]);
  expect(await merge(...logs)).toMatchObject({ ok: true, helpers: ['test/lib.sh'] });
});

test('shards of different lists fail, even if these are equally long', async () => {
  const [here, there] = [new Project(passing('a', 'b')), new Project(passing('a', 'c'))];
  const logs = await Promise.all([logOf(here, '1/2'), logOf(there, '2/2')]);
  const problems = [expect.stringMatching(/^one and two are shards of different lists of files/)];
  expect(await merge(...logs)).toMatchObject({ ok: false, problems });
});

test('shards that are all helpers are no pass together', async () => {
  const project = new Project({
    'test/a.t': 'lib/x.sh lib/y.sh',
    'test/lib/x.sh': '',
    'test/lib/y.sh': '',
  });
  const logs = await Promise.all([
    logOf(project, '1/2', 'test/lib'),
    logOf(project, '2/2', 'test/lib'),
  ]);
  const problems = [expect.stringMatching(/every file .* is a helper/)];
  expect(await merge(...logs)).toMatchObject({ ok: false, problems });
});

// Users keep logs like these. Never write them anew.
test('logs that do not identify their list merge, unless a file is in two of them', async () => {
  const [one = '', two = ''] = [1, 2].map((index) =>
    readFileSync(join(PACKAGE, `test/fixtures/version-1-shard-${index}.log`), 'utf8'),
  );
  const files = [{ name: 'test/a.sh' }, { name: 'test/b.sh' }];
  expect(await merge(one, two)).toMatchObject({ ok: true, files });
  const problems = [expect.stringMatching(/^test\/a.sh ran in both one and two/)];
  expect(await merge(one, two.replaceAll('b.sh', 'a.sh'))).toMatchObject({ ok: false, problems });
});
