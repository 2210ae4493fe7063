// What a program must report, worked out from the documented rules and from none of our code.

export interface Assertion {
  name: string;
  pass: boolean;
  /** How many turns of the event loop come before it. */
  turns: number;
}

export interface Test {
  name: string;
  todo: boolean;
  concurrent: boolean;
  /** A test that times out waits for ever, and has nothing else in it. */
  end: 'returns' | 'throws' | 'times out';
  assertions: Assertion[];
  tests: Test[];
  afterEach: Assertion | undefined;
  teardown: Assertion | undefined;
}

export interface Program {
  tests: Test[];
  beforeEach: Assertion | undefined;
  teardown: Assertion | undefined;
  end: 'runs out' | 'exits with a plan' | 'exits with no plan' | 'bails out';
  listener: { source: string; isFirst: boolean };
  stub: string;
}

interface Point {
  depth: number;
  name: string;
  pass: boolean;
}

const point = (depth: number, { name, pass }: Assertion): Point => ({ depth, name, pass });

/** The named test points in their order, and the exit code. */
export function expected(program: Program): { points: string[]; status: number } {
  const points: Point[] = [];
  const report = (depth: number, assertions: (Assertion | undefined)[]): boolean => {
    const present = assertions.filter((assertion) => assertion !== undefined);
    points.push(...present.map((assertion) => point(depth, assertion)));
    return present.every(({ pass }) => pass);
  };
  /** Returns whether the test leaves its parent passing. */
  const visit = (test: Test, depth: number, afterEach: (Assertion | undefined)[]): boolean => {
    const parts = [
      report(depth + 1, [program.beforeEach, ...test.assertions]),
      ...test.tests.map((inner) => visit(inner, depth + 1, [test.afterEach, ...afterEach])),
      report(depth + 1, [test.teardown, ...afterEach]),
    ];
    const pass = test.end === 'returns' && parts.every(Boolean);
    points.push({ depth, name: test.name, pass });
    return pass || test.todo;
  };

  let pass = program.tests.map((test) => visit(test, 0, [])).every(Boolean);
  const { end, teardown } = program;
  const isCutOff = end !== 'runs out' && teardown !== undefined && teardown.turns > 0;
  if (end !== 'bails out' && !isCutOff) pass = report(0, [teardown]) && pass;
  if (isCutOff || end === 'exits with no plan') pass = false;
  return {
    points: points.map(({ depth, name, pass }) => `${depth} ${pass ? 'ok' : 'not ok'} ${name}`),
    status: end === 'bails out' ? 255 : Number(!pass),
  };
}
