import { SetPlanEvent } from '@testwire/events';
import type { FactEmitter } from '../fact-emitter.js';
import { hintFor } from './hint-for.js';
import type { Point } from './point.js';

/** The plan of one document, as it was written. */
export interface Plan {
  count: number;
  lineNumber: number;
  /** Whether it followed tests, so that none may follow it. */
  isTrailing: boolean;
}

/** The top level or one subtest. It numbers its tests, and checks what only the syntax shows of its plan. */
export class TapLevel {
  /** The test point that opened it with a brace. */
  readonly parent: Point | undefined;
  isStrict: boolean;
  hasVersion = false;
  /** Of the current document, as the plan and the hint are. */
  count = 0;
  plan: Plan | undefined;
  /** Why the plan may go unmet. */
  hint: string | undefined;
  readonly #out: FactEmitter;
  /** The number of the current document, from 1. */
  #document = 1;
  /** The tests of the documents before it. */
  #offset = 0;
  #hasSubtests = false;
  /** Its line may hold the missing plan. A long one is not kept, since each level has its own. */
  #lastPoint: Point | undefined;

  constructor(out: FactEmitter, isStrict: boolean, parent?: Point) {
    this.#out = out;
    this.isStrict = isStrict;
    this.parent = parent;
  }

  get isComplete(): boolean {
    return this.plan !== undefined && this.count >= this.plan.count;
  }

  /** Sends the point that was counted last. `closes` says that it is the result of a subtest. */
  sendPoint(point: Point, closes: boolean): void {
    const out = this.#out;
    const { result } = point;
    if (result.number) result.number += this.#offset;
    this.#lastPoint = point.isLong ? undefined : point;
    const fact = out.eventFact(result, point);
    fact.number ??= this.#offset + this.count;
    this.#hasSubtests ||= closes;
    if (closes) out.close(fact);
    else out.send(fact);

    if (!this.plan?.isTrailing) return;
    this.plan.isTrailing = false;
    out.planProblem(
      `a test follows the closing plan on output line ${this.plan.lineNumber}`,
      point,
    );
  }

  setPlan(count: number, skip?: string): void {
    this.plan = { count, lineNumber: this.#out.lineNumber, isTrailing: this.count > 0 };
    const plan = new SetPlanEvent({
      count: this.#offset + count,
      skip: this.#offset === 0 && skip,
    });
    const fact = this.#out.eventFact(plan);
    fact.document = this.#document;
    this.#out.send(fact);
  }

  nextDocument(): void {
    this.#checkDocument();
    this.#document++;
    this.#offset += this.count;
    this.count = 0;
    this.plan = undefined;
    this.hint = undefined;
  }

  conclude(mayLackPlan: boolean): void {
    if (!this.plan && mayLackPlan) {
      this.setPlan(this.count);
      return;
    }
    if (this.#document > 1) this.#checkDocument();
    if (this.isComplete) return;
    const last = this.#lastPoint;
    const hint = this.hint ?? (last && hintFor(last.line ?? '', last.lineNumber));
    if (hint) this.#out.send(this.#out.fact({ hint }));
  }

  /** History cannot tell that one document falls short: it sees their sum. */
  #checkDocument(): void {
    const { plan, count } = this;
    if (plan?.count === count) return;
    const promise = plan ? `planned ${plan.count}` : 'gave no plan';
    const tests = count === 1 ? 'test' : 'tests';
    const counted = this.#hasSubtests && count > 0 ? ' (not counting nested results)' : '';
    this.#out.planProblem(
      `document ${this.#document} ${promise} and ran ${count} ${tests}${counted}`,
    );
  }
}
