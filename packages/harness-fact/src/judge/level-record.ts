import {
  isEventOf,
  type Problem,
  type ProblemKind,
  TestEndEvent,
  type TestEvent,
} from '@testwire/events';
import type { History } from '@testwire/history';
import type { FactAttributes } from '../fact-attributes.js';
import type { PostTarget } from './history-stack.js';

/** How many problems and failures of a level are listed. */
const MOST_LISTED = 100;

type Line = number | undefined;

export const atLine = (line: Line, message: string): string =>
  line ? `output line ${line}: ${message}` : message;

export function addSome<Item>(list: Item[], more: readonly Item[]): void {
  list.push(...more.slice(0, MOST_LISTED - list.length));
}

/** A file or a subtest that is being read. It adds line numbers to what its History finds. */
export class LevelRecord {
  readonly name: string;
  readonly history: History;
  /** The failing tests inside, at any depth. */
  readonly failures: string[] = [];
  /** What went wrong in subtests that no failing line of the stream accounts for. */
  readonly inherited: Problem[] = [];
  /** The likely reason why it misses its plan. */
  hint: string | undefined;
  readonly #target: PostTarget;
  /** Only for events that a problem may concern, so a passing test leaves nothing here. */
  #lines: WeakMap<object, Line> | undefined;
  /** A plan from TAP waits for the end, since a further document may add to it. */
  #plan: TestEvent | undefined;
  #planLine: Line;

  /** `target` has just opened the level. */
  constructor(name: string, target: PostTarget) {
    this.name = name;
    this.history = target.history;
    this.#target = target;
  }

  get hasMetPlan(): boolean {
    const count = this.#plan?.setsPlan?.[0] ?? this.history.plan?.count;
    return count !== undefined && this.history.resultCount >= count;
  }

  post(event: TestEvent, fact: FactAttributes, line: Line): void {
    const { history } = this;
    if (fact.document !== undefined) {
      this.#plan = event;
      this.#planLine = line;
    } else if (history.plan && event.setsPlan) this.fail('plan', 'a second plan', line);
    else {
      if (isEventOf(event, 'abort')) this.#postPlan();
      const { failCount } = history;
      this.#target.postEvent(event);
      this.note(event, fact, line, failCount);
    }
  }

  /** Takes note of an event that History has just counted, when it had `failCount` failures. */
  note(event: TestEvent, fact: FactAttributes, line: Line, failCount: number): void {
    const { history } = this;
    const isStray = fact.incrementsCount && fact.number !== history.resultCount;
    if (isStray || history.failCount > failCount) this.#remember(event, line);
    if (fact.setsPlan) this.#planLine = line;
    // The sender's word stands, also where its event has arrived as one that passes.
    if (fact.causesFail && history.failCount === failCount) this.fail('event', fact.summary, line);
  }

  /** Places the failure that `inner` has just left here, by ending without a result. */
  locateEnd(inner: LevelRecord, line: Line): void {
    const { abort } = inner.history;
    if (abort) this.#remember(abort, inner.#lines?.get(abort));
    else this.#remember(this.history.problems.at(-1) ?? this, line);
  }

  fail(kind: ProblemKind, message: string, line: Line): void {
    this.history.bumpFail(atLine(line, message), kind);
  }

  end(): void {
    this.#postPlan();
    this.#target.postEvent(new TestEndEvent());
  }

  /** The problems of a level that has ended on `lastLine`. */
  problems(lastLine: Line): Problem[] {
    const { plan, doneTesting, problems } = this.history;
    const missingPlan = doneTesting && !plan ? problems.at(-1) : undefined;
    const listed = problems.map((problem): Problem => {
      const { kind, message, event } = problem;
      const line = event?.setsPlan ? this.#planLine : this.#lines?.get(event ?? problem);
      return { kind, message: atLine(problem === missingPlan ? lastLine : line, message) };
    });
    return this.hint ? [...listed, { kind: 'parse', message: this.hint }] : listed;
  }

  #postPlan(): void {
    if (this.#plan) this.#target.postEvent(this.#plan);
    this.#plan = undefined;
  }

  #remember(subject: object, line: Line): void {
    if (line === undefined) return;
    this.#lines ??= new WeakMap();
    this.#lines.set(subject, line);
  }
}
