// What a program must report, worked out from the documented rules and from none of our code.

export interface Assertion {
  name: string;
  pass: boolean;
  /** How many turns of the event loop come before it. */
  turns: number;
}

export interface Test {
  name: string;
  skip: boolean;
  todo: boolean;
  concurrent: boolean;
  /** A test that times out waits for ever, and has nothing else in it. */
  end: 'returns' | 'throws' | 'times out';
  assertions: Assertion[];
  tests: (Test | Group)[];
  afterEach: Assertion | undefined;
  teardown: Assertion | undefined;
}

export interface Group extends Omit<Test, 'end' | 'assertions'> {
  beforeAll: Assertion | 'throws' | undefined;
  afterAll: Assertion | undefined;
}

/** What a group passes on to the tests and groups inside. */
interface Inherited {
  skip?: boolean;
  todo?: boolean;
  /** A `beforeAll` hook has thrown. */
  isBlocked?: boolean;
}

export interface Program {
  tests: (Test | Group)[];
  afterAll: Assertion | undefined;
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

const hasTestToRun = (test: Test | Group): boolean =>
  !test.skip && ('end' in test || test.tests.some(hasTestToRun));

/** The named test points in their order, and the exit code. */
export function expected(program: Program): { points: string[]; status: number } {
  const points: Point[] = [];
  const report = (depth: number, assertions: (Assertion | undefined)[]): boolean => {
    const present = assertions.filter((assertion) => assertion !== undefined);
    points.push(...present.map((assertion) => point(depth, assertion)));
    return present.every(({ pass }) => pass);
  };
  type Hooks = (Assertion | undefined)[];
  const runTest = (test: Test, depth: number, afterEach: Hooks): boolean =>
    [
      report(depth, [program.beforeEach, ...test.assertions]),
      ...test.tests.map((inner) => visit(inner, depth, [test.afterEach, ...afterEach], {})),
      report(depth, [test.teardown, ...afterEach]),
      test.end === 'returns',
    ].every(Boolean);
  const runGroup = (group: Group, depth: number, afterEach: Hooks, outer: Inherited): boolean => {
    const { beforeAll, afterAll, teardown } = group;
    const runsHooks = !outer.skip && !outer.isBlocked && hasTestToRun(group);
    const throws = runsHooks && beforeAll === 'throws';
    const inherited = { ...outer, isBlocked: outer.isBlocked || throws };
    const hooks = [beforeAll === 'throws' ? undefined : beforeAll, afterAll];
    return [
      ...group.tests.map((inner) =>
        visit(inner, depth, [group.afterEach, ...afterEach], inherited),
      ),
      report(depth, [...(runsHooks ? hooks : []), teardown]),
      !throws,
    ].every(Boolean);
  };
  /** Returns whether the test leaves its parent passing. */
  const visit = (
    test: Test | Group,
    depth: number,
    afterEach: Hooks,
    outer: Inherited,
  ): boolean => {
    const [skip, todo] = [test.skip || Boolean(outer.skip), test.todo || Boolean(outer.todo)];
    const pass =
      'end' in test
        ? skip || (!outer.isBlocked && runTest(test, depth + 1, afterEach))
        : runGroup(test, depth + 1, afterEach, { ...outer, skip, todo });
    points.push({ depth, name: test.name, pass });
    return pass || todo;
  };

  let pass = program.tests.map((test) => visit(test, 0, [], {})).every(Boolean);
  const { end, teardown } = program;
  if (end !== 'bails out') pass = report(0, [program.afterAll]) && pass;
  const isCutOff = end !== 'runs out' && teardown !== undefined && teardown.turns > 0;
  if (end !== 'bails out' && !isCutOff) pass = report(0, [teardown]) && pass;
  if (isCutOff || end === 'exits with no plan') pass = false;
  return {
    points: points.map(({ depth, name, pass }) => `${depth} ${pass ? 'ok' : 'not ok'} ${name}`),
    status: end === 'bails out' ? 255 : Number(!pass),
  };
}
