import { NODE_ENDINGS } from '../ending/endings';
import { write } from '../ending/programs';
import { runAs } from './both-modes';

jest.setTimeout(240_000);

const clean = (at: number) => write(`clean-${at}.mjs`, "test('clean', () => pass())");
// One of them passes by printing no tests, which only plain Node allows.
const endings = NODE_ENDINGS.filter(([, , output]) => !/^\^(?:true|\$)/.test(output.source));

test('a program ends as it does alone, when it comes between others in a process', async () => {
  const others = endings.filter(([, status]) => status !== 255);
  const paths = others.flatMap(([source], at) => [clean(at), write(`ending-${at}.mjs`, source)]);
  const { files, processes } = await runAs('module', [...paths, clean(-1)]);
  const seen = others.map(([source], at) => ({
    source,
    isReused: processes[2 * at] === processes[2 * at + 1],
    files: files.slice(2 * at + 1, 2 * at + 3),
  }));
  expect(seen).toMatchObject(
    others.map(([source, exit]) => ({
      source,
      isReused: true,
      files: [{ ok: exit === 0, exit }, { ok: true }],
    })),
  );
});

test.each(endings.filter(([, status]) => status === 255))('%s bails out there', async (source) => {
  const { files, processes } = await runAs('module', [
    clean(0),
    write('bails.mjs', source),
    clean(1),
  ]);
  expect(files).toMatchObject([{ ok: true }, { ok: false, exit: 255 }]);
  expect(processes).toEqual([1, 1]);
});
