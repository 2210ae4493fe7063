import { isPromise, isSamePrototype, sourceOf, util } from '../value-kinds.js';
import { isAccidental, type Reading } from './accidents.js';
import { Allowance } from './allowance.js';
import { contentsDiffer } from './contents.js';
import { DOUBTS, type Findings, pathOf, type Step } from './findings.js';
import { MetPairs } from './met-pairs.js';
import { fieldViews, isObject, read, shapeOf, type View } from './views.js';

/** Two values that wait to be compared. */
interface Pair extends Partial<Reading> {
  shown: [unknown, unknown];
  from: Pair | undefined;
  /** The way here from that pair. */
  steps: Step[];
  /** How many views lie on the way here. */
  generation: number;
  /** How often the way here has been postponed for its depth. */
  laps?: number;
}

/** What lies deeper waits its turn, and so takes no room on the stack. */
const DEEPEST = 200;
/** Views of views may go on for ever, so after these generations they draw on an allowance. */
const FREE_GENERATIONS = 2;
const ALLOWANCE = { report: 100_000, trial: 100_000, literal: 1000 };
/** How many of the last views on the way to a difference may show it to be an accident. */
const SUSPECTS = 3;

/** Compares two values deeply and strictly, by all that they show. Their own getters may throw. */
export function compare(actual: unknown, expected: unknown): Findings {
  return new Walk('report').run(actual, expected);
}

function isLiterallySame(a: unknown, b: unknown): boolean {
  return !new Walk('literal').run(a, b).difference;
}

/** One comparison. Own properties go depth first; views wait, so that the nearest come first. */
export class Walk {
  readonly findings: Findings = {};
  /** Only a `report` names places. A `literal` walk takes every difference at its word. */
  readonly #purpose: 'report' | 'trial' | 'literal';
  readonly #allowance: Allowance;
  readonly #met: MetPairs;
  readonly #nesting: number;
  readonly #steps: Step[] = [];
  readonly #waiting: Pair[] = [];
  /** Views whose values differ at a glance. They go first. */
  readonly #unlike: Pair[] = [];
  #pair: Pair;
  /** A promise that an instance of a class keeps is its own affair, and no missing `await`. */
  #isInInstance = false;

  constructor(purpose: 'report' | 'trial' | 'literal', outer?: Walk) {
    this.#purpose = outer && outer.#purpose === 'literal' ? 'literal' : purpose;
    this.#allowance = outer ? outer.#allowance : new Allowance(ALLOWANCE[purpose]);
    this.#met = new MetPairs(outer ? outer.#met : undefined);
    this.#nesting = outer ? outer.#nesting + 1 : 0;
    const generation = outer ? outer.#pair.generation : 0;
    this.#pair = { shown: [undefined, undefined], from: undefined, steps: [], generation };
  }

  run(...shown: [unknown, unknown]): Findings {
    this.#pair.shown = shown;
    this.#waiting.push(this.#pair);
    for (let next = 0; next < this.#waiting.length || this.#unlike.length > 0; ) {
      const pair = this.#unlike.shift() ?? (this.#waiting[next++] as Pair);
      const differs = this.#pairDiffers(pair);
      if (differs && !this.#excuse(pair)) break;
      this.#met.settle(!differs);
    }
    return this.findings;
  }

  differsAt(step: Step, actual: unknown, expected: unknown): boolean {
    if (Object.is(actual, expected)) return false;
    this.#steps.push(step);
    const differs = this.#differs(actual, expected);
    this.#steps.pop();
    return differs;
  }

  /** Compares two candidates to the end. A difference between them is none of this walk's. */
  matches(actual: unknown, expected: unknown): boolean {
    if (this.#nesting > DEEPEST && this.#pair.generation > FREE_GENERATIONS)
      return this.#note('unfinished', actual, expected);
    const findings = new Walk('trial', this).run(actual, expected);
    if (findings.difference) return false;
    for (const kind of DOUBTS) {
      const doubt = findings[kind];
      if (doubt) this.#note(kind, doubt.actual, doubt.expected);
    }
    return true;
  }

  /** Records that the values at the current place differ. */
  found(actual: unknown, expected: unknown): true {
    return this.#note('difference', actual, expected);
  }

  /** Records how a member that has no match differs from one that is left over. */
  foundUnmatched(actual: unknown, expected: unknown): true {
    if (this.#purpose !== 'report') return this.found(actual, expected);
    const { difference } = new Walk('report', this).run(actual, expected);
    const { path, ...values } = difference ?? { path: '', actual, expected };
    this.findings.difference = { path: `${this.#path()}[a member]${path}`, ...values };
    return true;
  }

  #pairDiffers(pair: Pair): boolean {
    this.#pair = pair;
    try {
      return this.#differs(pair.shown[0], pair.shown[1]);
    } catch (error) {
      if (pair.generation === 0) throw error;
      // What a view shows may be as unreadable as the view itself.
      this.#steps.length = 0;
      return !this.#note('unfinished', ...pair.shown);
    }
  }

  #differs(actual: unknown, expected: unknown): boolean {
    if (Object.is(actual, expected)) return false;
    if (!isObject(actual) || !isObject(expected)) return this.#mismatch(actual, expected);
    const prototype = Object.getPrototypeOf(actual);
    if (!isSamePrototype(prototype, Object.getPrototypeOf(expected)))
      return this.#mismatch(actual, expected);
    const shape = shapeOf(prototype);
    if (!shape.isPlain && util().types.isPromise(actual)) return this.#mismatch(actual, expected);
    if (this.#steps.length > DEEPEST) return this.#postpone(actual, expected);

    if (!this.#met.enter(actual, expected, shape.views.length > 0)) return false;
    const wasInInstance = this.#isInInstance;
    this.#isInInstance ||= shape.isInstance === true;
    const differs = contentsDiffer(this, actual, expected, shape);
    this.#isInInstance = wasInInstance;
    this.#met.leave();
    if (differs || shape.isPlain) return differs;
    if (shape.hidesContents(actual)) this.#note('hidden', actual, expected);
    for (const view of shape.views) this.#look(view, [actual, expected], this.#pair, this.#steps);
    return false;
  }

  #postpone(...shown: [object, object]): false {
    const from = this.#pair;
    const laps = (from.laps ?? 0) + 1;
    this.#allowance.spend(laps);
    if (this.#allowance.isSpent) throw new RangeError('They nest without end.');
    this.#waiting.push({ shown, from, steps: [...this.#steps], generation: from.generation, laps });
    return false;
  }

  /** A promise is neither equal to another value nor unequal: what it will hold is not known. */
  #mismatch(actual: unknown, expected: unknown): boolean {
    const promises = Number(isPromise(actual)) + Number(isPromise(expected));
    const isBehindView = this.#pair.generation > 0;
    // Each instance may have its own copy of a function, such as a bound method.
    if (isBehindView && sourceOf(actual) && sourceOf(actual) === sourceOf(expected))
      return !this.#note('hidden', actual, expected);
    if (promises === 0 || (promises === 1 && isBehindView)) return this.found(actual, expected);
    const isKept = isBehindView || (this.#isInInstance && promises === 2);
    return !this.#note(isKept ? 'hidden' : 'promise', actual, expected);
  }

  #look(view: View, owners: [object, object], from: Pair | undefined, steps: Step[]): void {
    const generation = this.#pair.generation + 1;
    const isFree = generation <= FREE_GENERATIONS;
    if (!isFree && this.#allowance.isSpent) return void this.#note('unfinished', ...owners);
    const shown: Pair['shown'] = [read(view, owners[0]), read(view, owners[1])];
    const doubt = view.doubtAbout?.(shown[0]);
    if (doubt) this.#note(doubt, ...owners);
    if (Object.is(...shown)) return;
    if (!isFree) this.#allowance.spendOn(shown[0], view, owners[0]);
    const queue = shown.every(isObject) ? this.#waiting : this.#unlike;
    queue.push({ view, owners, shown, from, steps: [...steps, view], generation });
  }

  /** Drops the difference in `pair` if it is an accident. The fields beside it still count. */
  #excuse(pair: Pair): boolean {
    if (this.#purpose === 'literal') return false;
    let suspect: Pair | undefined = pair;
    for (let count = 0; count < SUSPECTS && suspect?.view; count++, suspect = suspect.from) {
      if (!isAccidental(suspect as Reading, isLiterallySame)) continue;
      this.findings.difference = undefined;
      if (suspect !== pair) return true;
      const { owners } = pair as Reading;
      for (const view of fieldViews(pair as Reading))
        this.#look(view, owners, pair.from, pair.steps.slice(0, -1));
      return true;
    }
    return false;
  }

  #note(kind: keyof Findings, actual: unknown, expected: unknown): true {
    this.findings[kind] ??= { path: this.#path(), actual, expected };
    return true;
  }

  #path(): string {
    if (this.#purpose !== 'report') return '';
    let path = pathOf(this.#steps);
    for (let pair: Pair | undefined = this.#pair; pair; pair = pair.from)
      path = pathOf(pair.steps) + path;
    return path;
  }
}
