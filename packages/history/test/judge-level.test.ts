import {
  type Problem,
  ResultEvent,
  SetPlanEvent,
  TestEndEvent,
  type TestEvent,
  TestStartEvent,
} from '@testwire/events';
import { History, judgeLevel } from '@testwire/history';

const pass = () => new ResultEvent({ pass: true });
const fail = () => new ResultEvent();
const plan = (count: number) => new SetPlanEvent({ count });
const skipAll = () => new SetPlanEvent({ skip: 'no oven' });
const end = () => new TestEndEvent();
const exit: Problem = { kind: 'exit', message: 'exited' };

function historyOf(events: TestEvent[]): History {
  const history = new History();
  for (const event of [new TestStartEvent(), ...events]) history.acceptEvent(event);
  return history;
}

test.each([
  ['a met plan', [pass(), plan(1), end()], {}, true, []],
  ['a plan between two tests', [pass(), plan(2), pass(), end()], {}, true, []],
  ['a failing test', [fail(), plan(1), end()], {}, false, []],
  ['no end', [pass(), plan(1)], {}, false, ['unfinished']],
  ['a report in place of the end', [pass()], { reported: pass() }, true, []],
  ['a reported failure', [pass(), plan(1), end()], { reported: fail() }, false, []],
  ['a reported pass over a failure', [fail()], { reported: pass() }, false, []],
  ['a reported pass over a missed plan', [plan(1), end()], { reported: pass() }, false, ['plan']],
  ['a problem around it', [plan(1), end()], { problems: [exit] }, false, ['exit', 'plan']],
])('%s', (_title, events, claims, isPass, kinds) => {
  const { pass, problems } = judgeLevel(historyOf(events), claims);
  expect([pass, problems.map(({ kind }) => kind)]).toEqual([isPass, kinds]);
});

test('a skip of all stands only if the level passes', () => {
  const history = historyOf([skipAll(), end()]);
  expect(judgeLevel(history).skip).toBe('no oven');
  expect(judgeLevel(history, { problems: [exit] }).skip).toBeUndefined();
});
