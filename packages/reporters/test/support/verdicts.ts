import { type Files, Project, tapPasses } from './project';
import type { Runner } from './runners';

export interface Case {
  /** The source of `a.test.js`. */
  source?: string;
  files?: Files;
  args?: string[];
  /** What the TAP must say. */
  says: RegExp;
  /** For a stream that fails although the runner may exit 0. */
  isStricter?: boolean;
}

export type Cases = Record<string, Case>;

export const PASSES = "test('passes', () => {});";
export const THROWS = "() => { throw new Error('boom'); }";
export const WAITS = '() => new Promise((resolve) => setTimeout(resolve, 200))';

const FS = "process.getBuiltinModule('node:fs')";
/** Statements by which one test file gives another a signal, and by which that waits for it. */
export const create = (file: string) => `${FS}.writeFileSync('${file}', '');`;
export const waitFor = (file: string) =>
  `while (!${FS}.existsSync('${file}')) await new Promise((resolve) => setTimeout(resolve, 20));`;

/** Checks for each case that the runner and the stream both give `verdict`. */
export function checkVerdicts(runner: Runner, verdict: 'passes' | 'fails', cases: Cases): void {
  test.each(Object.entries(cases))(`${verdict} with %s`, async (_name, given) => {
    const { source, files, args, says, isStricter } = given;
    const project = new Project(runner, { ...(source && { 'a.test.js': source }), ...files });
    const exit = await project.run(args);
    expect(project.stdout).toMatch(says);
    expect(project.stdout).toMatch(/^TAP version 13\n(?:.*\n)*(?:1\.\.\d.*|Bail out!.*)\n$/);
    expect(tapPasses(project.stdout)).toBe(verdict === 'passes');
    if (!isStricter) expect(exit === 0).toBe(verdict === 'passes');
  });
}

const hookCases = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'].map((hook) => [
  `a failing ${hook}`,
  { source: `describe('suite', () => { ${hook}(${THROWS}); ${PASSES} });`, says: /boom/ },
]);

/** The failures that every runner has. */
export const COMMON_FAILURES: Cases = {
  ...Object.fromEntries(hookCases),
  'a thrown string': {
    source: "test('t', () => { throw 'text'; });",
    says: /not ok 1 - t\n.*text/s,
  },
  'an exit listener that exits with 0': {
    source: `process.prependListener('exit', () => process.exit(0)); test('t', ${THROWS});`,
    says: /boom/,
  },
  'an exception from a timer': {
    source: `test('t', () => { setTimeout(${THROWS}); return (${WAITS})(); });`,
    says: /boom/,
  },
};
