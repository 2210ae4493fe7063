import type { Problem, ReadonlyHistory } from '@testwire/events';
import type { TestNumbers } from './test-numbers.js';

const tests = (count: number): string => `${count} ${count === 1 ? 'test' : 'tests'}`;

/** How the tests of a level that has ended fall short of its plan. */
export function planProblems(history: ReadonlyHistory, numbers: TestNumbers): Problem[] {
  const { plan, resultCount } = history;
  // A report counts the innermost results, and may show another number beside this one.
  const counted = history.subtestStart && resultCount ? ' (not counting nested results)' : '';
  if (!plan) {
    const message = resultCount
      ? `ran ${tests(resultCount)} but gave no plan${counted}`
      : 'no tests ran and no plan was given';
    return [{ kind: 'plan', message }];
  }
  if (plan.count !== resultCount) {
    const message =
      plan.skip === undefined
        ? `planned ${tests(plan.count)} but ran ${resultCount}`
        : `planned to skip all tests but ran ${resultCount}`;
    return [{ kind: 'plan', message: message + counted, event: plan }];
  }
  return numbers.outside(plan.count).map(([number, event]) => ({
    kind: 'plan',
    message: `test number ${number} is outside the plan of ${tests(plan.count)}`,
    event,
  }));
}
