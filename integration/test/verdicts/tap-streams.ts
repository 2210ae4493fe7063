import fc from 'fast-check';

interface Point {
  ok: boolean;
  directive: string;
  inside?: Level;
}

/** What may be wrong with a level besides its points. */
const FAULTS = ['no plan', 'long plan', 'middle plan', 'two plans', 'renumbered', 'bail'] as const;

interface Level {
  points: Point[];
  isPlanFirst: boolean;
  fault: (typeof FAULTS)[number] | null;
}

const ok = fc.integer({ min: 0, max: 9 }).map((digit) => digit > 0);
const directive = fc.constantFrom('', '', '', '', ' # TODO later', ' # SKIP no oven');

const { level } = fc.letrec<{ level: Level; point: Point }>((tie) => ({
  level: fc.record({
    points: fc.array(tie('point'), { maxLength: 4 }),
    isPlanFirst: fc.boolean(),
    fault: fc.oneof(
      { weight: 6, arbitrary: fc.constant(null) },
      { weight: 1, arbitrary: fc.constantFrom(...FAULTS) },
    ),
  }),
  point: fc.oneof(
    { maxDepth: 3 },
    fc.record({ ok, directive }),
    fc.record({ ok, directive, inside: tie('level') }),
  ),
}));

function linesOf({ points, isPlanFirst, fault }: Level): string[] {
  const blocks = points.map(({ ok, directive, inside }, at) => [
    ...(inside ? [`# Subtest: t${at}`, ...linesOf(inside).map((line) => `    ${line}`)] : []),
    `${ok ? 'ok' : 'not ok'} ${fault === 'renumbered' ? 1 : at + 1} - t${at}${directive}`,
  ]);
  const plan = [`1..${points.length + Number(fault === 'long plan')}`];
  if (fault === 'bail') blocks.splice(1, 0, ['Bail out! no disk']);
  if (fault === 'two plans') blocks.push(plan);
  const place = fault === 'middle plan' ? 1 : isPlanFirst ? 0 : blocks.length;
  if (fault !== 'no plan') blocks.splice(place, 0, plan);
  return blocks.flat();
}

/** Nested TAP with todos and skips. Some has a fault in a plan, lies about a subtest or is cut off. */
export const tapStreams = fc
  .tuple(level, fc.option(fc.nat(20), { freq: 1, nil: undefined }), fc.nat(9))
  .map(([top, length, dice]) => linesOf(top).slice(0, dice === 0 ? length : undefined))
  .map((lines) => lines.map((line) => `${line}\n`).join(''));
