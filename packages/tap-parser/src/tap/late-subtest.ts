import type { ResultEvent } from '@testwire/events';
import { Fact, FileResult } from '@testwire/harness-fact';

/**
 * A subtest whose brace came on a line of its own, after a flush had sent its point as a plain
 * test. No second result may close it, so it is judged here, and its lines are shown as output.
 */
export class LateSubtest {
  isOver = false;
  readonly #parent: ResultEvent;
  readonly #send: (fact: Fact) => void;
  readonly #inside = new FileResult({ file: '', name: '', job: 0 });
  /** Where the parent stands. */
  #place: Pick<Fact, 'nested' | 'inSubtest'> | undefined;

  constructor(parent: ResultEvent, send: (fact: Fact) => void) {
    this.#parent = parent;
    this.#send = send;
  }

  /** Takes each fact, from the one that opens the subtest to the one that closes it. */
  accept(fact: Fact): void {
    const { nested, inSubtest } = fact;
    if (!this.#place) this.#place = { nested, inSubtest };
    else if (fact.parsedFromHandle === 'STDERR') this.show(fact);
    else if (nested === this.#place.nested) this.#judge(fact);
    else {
      if (nested === this.#place.nested + 1) fact.inSubtest = undefined;
      this.#inside.addFact(fact);
    }
  }

  show(fact: Fact): void {
    this.#send(Object.assign(fact, this.#place));
  }

  #judge({ lineNumber }: Fact): void {
    this.isOver = true;
    this.#inside.stop(0);
    const { isFail, isTodo, isSkip, summary } = this.#parent;
    if (this.#inside.passed || isFail || isTodo || isSkip) return;
    const parseError = `"${summary}" is reported as ok, but the subtest in its braces failed`;
    this.show(new Fact({ parseError, causesFail: true, diagnostics: true, lineNumber }));
  }
}
