import type { Point } from './point.js';

/** The plan of one document, as it was written. */
export interface Plan {
  count: number;
  lineNumber: number;
  /** Whether it followed tests, so that none may follow it. */
  isTrailing: boolean;
}

/** What the parser must remember of the top level or of one subtest. */
export class TapLevel {
  /** The test point that opened it with a brace. */
  readonly parent: Point | undefined;
  isStrict: boolean;
  /** The number of the current document, from 1. The members below concern that one. */
  document = 1;
  /** The tests of the documents before it. */
  offset = 0;
  count = 0;
  plan: Plan | undefined;
  hasVersion = false;
  /** Why the plan may go unmet. */
  hint: string | undefined;
  /** Its line may hold the missing plan. A long one is not kept, since each level has its own. */
  lastPoint: Point | undefined;

  constructor(isStrict: boolean, parent?: Point) {
    this.isStrict = isStrict;
    this.parent = parent;
  }

  get isComplete(): boolean {
    return this.plan !== undefined && this.count >= this.plan.count;
  }

  /** How the document falls short, if it does. History cannot tell: it sees their sum. */
  get shortfall(): string | undefined {
    const { plan, count, document } = this;
    if (plan?.count === count) return undefined;
    const promise = plan ? `planned ${plan.count}` : 'gave no plan';
    return `document ${document} ${promise} and ran ${count} ${count === 1 ? 'test' : 'tests'}`;
  }

  nextDocument(): void {
    this.document++;
    this.offset += this.count;
    this.count = 0;
    this.plan = undefined;
    this.hint = undefined;
  }
}
