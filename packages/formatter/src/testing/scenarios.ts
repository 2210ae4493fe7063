import {
  AbortEvent,
  CommentEvent,
  LogEvent,
  OutputEvent,
  SetPlanEvent,
  TestEvent,
} from '@testwire/events';
import type { Stage } from './stage.js';

export type ScenarioName =
  | 'pass'
  | 'failure'
  | 'todo'
  | 'skip'
  | 'skipAll'
  | 'nesting'
  | 'bailOut'
  | 'crash'
  | 'awkwardText'
  | 'unknownEvent';

/** Syntax of TAP, XML, Markdown, JSON and terminals, and text that no encoding can hold. */
const AWKWARD =
  '# TODO <b>&amp;]]> `*a*` [b](c) | "\\\'\nnot ok 9\r\n```\n\x1b[31m\0\u2028\ud800 é😀';

class CoverageEvent extends TestEvent {
  readonly eventType = 'exampleCoverage';
  percent = 61;

  override get causesFail(): boolean {
    return true;
  }

  override get summary(): string {
    return 'coverage is 61%';
  }
}

const passing = (name: string) => (stage: Stage) => stage.result({ pass: true, name });
const adds = passing('adds');

export const SCENARIOS: Record<ScenarioName, (stage: Stage) => void> = {
  pass(stage) {
    adds(stage);
    stage.post(new CommentEvent({ message: 'a note' }));
    stage.result({ pass: true });
  },

  failure(stage) {
    adds(stage);
    const [expected, actual] = [300, 299].map((cents) => ({ items: ['tea'], cents }));
    stage.result({ name: 'totals', diagnostics: { operator: 'equal', expected, actual } });
  },

  todo(stage) {
    stage.result({ name: 'rounds', todo: 'not decided' });
    stage.result({ pass: true, name: 'works already', todo: true });
    stage.test('refunds', (inner) => inner.result({ name: 'repays' }), 'not written');
  },

  skip(stage) {
    adds(stage);
    stage.result({ pass: true, name: 'ships', skip: 'no network' });
  },

  skipAll(stage) {
    stage.post(new SetPlanEvent({ skip: 'no database' }), true);
  },

  nesting(stage) {
    stage.test('cart', (cart) => {
      adds(cart);
      cart.test('discounts', (inner) => inner.result({ name: 'stack' }));
    });
    stage.test('stock', passing('counts'));
  },

  bailOut(stage) {
    adds(stage);
    stage.test('orders', (inner) => inner.post(new AbortEvent({ reason: 'the database is gone' })));
  },

  crash(stage) {
    stage.post(new SetPlanEvent({ count: 3 }), true);
    adds(stage);
    const message = 'price is not a function';
    stage.result({
      name: `uncaught exception: TypeError: ${message}`,
      diagnostics: { message, errorClass: 'TypeError', stack: 'at total (cart.js:4:9)' },
      isTestError: true,
    });
  },

  awkwardText(stage) {
    stage.test(AWKWARD, (inner) => {
      const actual: unknown[] = [AWKWARD, 1n];
      actual.push(actual);
      inner.result({ name: AWKWARD, diagnostics: { message: AWKWARD, expected: AWKWARD, actual } });
    });
    stage.result({ pass: true, name: AWKWARD, skip: AWKWARD });
    stage.post(new CommentEvent({ message: AWKWARD }));
    stage.post(new LogEvent({ message: AWKWARD, level: 'warning' }));
    stage.post(new OutputEvent({ text: AWKWARD.replace(/\r?\n/g, ' ') }));
  },

  unknownEvent(stage) {
    adds(stage);
    stage.post(new CoverageEvent());
  },
};
