import {
  isEventOf,
  type Problem,
  ResultEvent,
  SetPlanEvent,
  TestwireError,
} from '@testwire/events';
import { judgeLevel } from '@testwire/history';
import { Fact } from './fact.js';
import { FileJudge } from './judge/file-judge.js';

export interface FileResultOptions {
  file: string;
  name: string;
  /** The id of the job that ran the file. */
  job: string | number;
  nested?: number | undefined;
  inSubtest?: string | undefined;
  isSubtest?: string | undefined;
}

const NEVER_ENDED: Problem = { kind: 'unfinished', message: 'a subtest never ended' };

/** All the facts of one file or one subtest, and the verdict that `testwire` would give it. */
export class FileResult {
  readonly file: string;
  name: string;
  readonly job: string | number;
  /** 0 for a file, 1 for a subtest of it, and so on. */
  readonly nested: number;
  inSubtest: string | undefined;
  readonly isSubtest: string | undefined;
  /** A subtest is here as its closing fact, whose `result` holds the rest. */
  readonly facts: Fact[] = [];
  readonly plans: Fact[] = [];
  /** What is wrong with the plan or the test numbers. Filled in by `stop`. */
  planErrors: string[] = [];
  /** Null if a signal ended the program. */
  exit: number | null | undefined;
  /** In seconds since the epoch. */
  readonly startTime: number = Date.now() / 1000;
  stopTime: number | undefined;

  /** It sees one level: a subtest has a result, and so a judge, of its own. */
  readonly #judge = new FileJudge('', { lineNumbers: false });
  readonly #subtests = new Map<string, FileResult>();
  #failed = 0;
  /** The subtests that a `subtestStart` has announced, and no fact has closed. */
  #announced = 0;

  constructor({ file, name, job, nested = 0, inSubtest, isSubtest }: FileResultOptions) {
    const missing = Object.entries({ file, name, job }).find(([, value]) => value === undefined);
    if (missing) throw new TestwireError('INVALID_ARGUMENT', `A FileResult needs a ${missing[0]}.`);
    this.file = file;
    this.name = name;
    this.job = job;
    this.nested = nested;
    this.inSubtest = inSubtest;
    this.isSubtest = isSubtest;
  }

  /** The number of tests. */
  get total(): number {
    return this.#judge.history.resultCount;
  }

  /** The number of failing facts. */
  get failed(): number {
    return this.#failed;
  }

  /** Undefined until `stop`. */
  get passed(): boolean | undefined {
    if (this.stopTime === undefined) return undefined;
    return this.exit === 0 && this.planErrors.length === 0 && judgeLevel(this.#judge.history).pass;
  }

  /** A fact of a subtest goes to that subtest's own result. */
  addFact(fact: Fact): void {
    // The fact that closes this very result is no part of it.
    if (fact.result === this) return;
    const { inSubtest: id, isSubtest, nested } = fact;
    const owner = id === undefined || id === this.isSubtest ? this : this.#subtest(id, nested);
    if (isSubtest === undefined) owner.#add(fact);
    else {
      owner.#addSubtest(this.#subtest(isSubtest, nested + 1), fact);
      this.#subtests.delete(isSubtest);
    }
  }

  addFacts(...facts: Fact[]): void {
    for (const fact of facts) this.addFact(fact);
  }

  bumpFailed(count = 1): void {
    this.#failed += count;
    if (count > 0) this.#judge.history.bumpFail();
  }

  /** Ends the file. `exit` is its exit code, or null if a signal ended it. */
  stop(exit: number | null): void {
    this.exit = exit;
    if (this.stopTime !== undefined) return;
    this.stopTime = Date.now() / 1000;
    const isOpen = this.#subtests.size > 0 || this.#announced > 0;
    const errors = this.#judge.end().problems.filter(({ kind }) => kind === 'plan');
    this.planErrors = [...errors, ...(isOpen ? [NEVER_ENDED] : [])].map(({ message }) => message);
  }

  toJSON(): object {
    const { total, failed, passed } = this;
    return { ...this, total, failed, passed };
  }

  #add(fact: Fact, judged: Fact = fact): void {
    this.facts.push(fact);
    if (fact.causesFail || fact.terminate) this.#failed++;
    if (fact.setsPlan && fact.setsPlan[1] !== 'NO PLAN') this.plans.push(fact);
    if (Object(fact.event).eventType === 'subtestStart') this.#announced++;
    else this.#judge.accept(judged);
  }

  #subtest(id: string, nested: number): FileResult {
    const { file, job } = this;
    const subtest =
      this.#subtests.get(id) ?? new FileResult({ file, name: id, job, nested, isSubtest: id });
    this.#subtests.set(id, subtest);
    return subtest;
  }

  #addSubtest(subtest: FileResult, closing: Fact): void {
    subtest.name = closing.summary;
    subtest.inSubtest = closing.inSubtest;
    if (closing.causesFail && subtest.failed === 0) {
      const parseError = 'the subtest is reported as failing, though no test in it failed';
      subtest.#add(new Fact({ parseError, causesFail: true, nested: subtest.nested }));
    }
    // A closing fact that nothing has opened is only a test, which needs no plan.
    if (this.#announced > 0) this.#announced--;
    else if (subtest.total + subtest.plans.length === 0)
      subtest.#judge.accept(Fact.of(new SetPlanEvent()));
    subtest.stop(0);

    const result = subtest.#resultFrom(closing);
    if (result?.isPass && (result.isTodo || result.isSkip)) subtest.#excuse();
    const { number, incrementsCount, event } = closing;
    const causesFail = closing.causesFail || (result?.isFail ?? true);
    const fact = Fact.fromResult(subtest, { number, incrementsCount, event, causesFail });
    this.#add(fact, new Fact({ event: result, number, causesFail }));
  }

  /** What the level around counts for this subtest, unless `closing` does not report on it. */
  #resultFrom(closing: Fact): ResultEvent | undefined {
    try {
      const reported = closing.toEvent();
      if (!isEventOf(reported, 'result')) return undefined;
      const { pass, skip } = judgeLevel(this.#judge.history, { reported });
      const { todo, number } = reported;
      return new ResultEvent({ pass: pass && this.passed, todo, skip, number });
    } catch {
      return undefined;
    }
  }

  #excuse(): void {
    for (const fact of this.facts.filter(({ causesFail }) => causesFail)) {
      fact.overrideFail = true;
      if (fact.result) fact.result.#excuse();
    }
  }
}
