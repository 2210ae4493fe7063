import { type FinishedRun, MemoryStreamer, RunFormatter } from '@testwire/formatter';
import JunitFormatter from '@testwire/formatter-junit';
import { readFiles } from '@testwire/harness';
import fc from 'fast-check';

class Summary extends RunFormatter {
  run: FinishedRun | undefined;

  override onRun(run: FinishedRun): void {
    this.run = run;
  }
}

async function read(text: string) {
  const [summary, streamer] = [new Summary(), new MemoryStreamer()];
  await readFiles([], { stdin: [text], formatters: [summary, new JunitFormatter({ streamer })] });
  const { ok, counts } = summary.run as FinishedRun;
  return { ok, counts, xml: streamer.text() };
}

interface Point {
  ok: boolean;
  name: string;
  directive: string;
  output: string;
  inside: Point[];
}

const text = fc
  .oneof(fc.string({ unit: 'binary' }), fc.constantFrom(']]>', '<failure/>', '&amp;', 'ok 1'))
  .map((it) => it.replace(/[\r\n#\\{]/g, ''));

const points = (depth: number): fc.Arbitrary<Point[]> =>
  fc.array(
    fc.record({
      ok: fc.constantFrom(true, true, true, false),
      name: text,
      directive: fc.constantFrom('', '', '', ' # SKIP', ' # SKIP why', ' # TODO', ' # TODO why'),
      output: text,
      inside: depth === 0 ? fc.constant([]) : fc.oneof(fc.constant([]), points(depth - 1)),
    }),
    { minLength: 1, maxLength: 4 },
  );

const passes = ({ ok, inside }: Point): boolean =>
  ok && inside.every((point) => passes(point) || point.directive !== '');

function tapOf(level: Point[], indent = ''): string {
  const lines = level.map((point, at) => {
    const { name, directive, output, inside } = point;
    const before = inside.length > 0 ? tapOf(inside, `${indent}    `) : `${indent}# ${output}\n`;
    return `${before}${indent}${passes(point) ? '' : 'not '}ok ${at + 1} - ${name}${directive}\n`;
  });
  return `${lines.join('')}${indent}1..${level.length}\n`;
}

test('our JUnit reads back with the same verdict and counts', async () => {
  await fc.assert(
    fc.asyncProperty(points(2), async (level) => {
      const { ok, counts, xml } = await read(tapOf(level));
      expect(await read(xml)).toMatchObject({ ok, counts });
    }),
  );
});

test.each([
  ['a missed plan', '1..2\nok 1\n', false],
  ['a bail-out', 'ok 1\nBail out! no database\n', false],
  ['no output', '', false],
  ['a skip of all', '1..0 # SKIP no database\n', true],
])('%s reads back with the same verdict', async (_, tap, ok) => {
  const first = await read(tap);
  expect([first.ok, (await read(first.xml)).ok]).toEqual([ok, ok]);
});
