import type { FileOutcome, Problem } from '@testwire/events';
import { type Fact, FileJudge, type PostTarget, type Whereabouts } from '@testwire/harness-fact';
import { type DecodingOptions, DetectingParser } from '../read/detecting-parser.js';
import { FactSpool } from './fact-spool.js';
import { OutputCut } from './output-cut.js';

/**
 * The way from one program's bytes to the report: parser, cut, judge. A file at the front of the
 * report passes straight through. Until then its facts wait in a spool, and its judge posts nothing.
 */
export class FilePipeline {
  readonly parser: DetectingParser;
  readonly cut: OutputCut = new OutputCut((fact) => this.#pass(fact));
  hasBailed = false;
  /** Or a plan, or the start of a subtest. */
  hasTests = false;
  /** Of a program that sends facts: it has printed a line, or reported a failure. */
  hasRemarks = false;
  /** Undefined once the file is at the front. */
  spool: FactSpool | undefined;
  readonly #newJudge: (target?: PostTarget) => FileJudge;
  #judge: FileJudge;
  /** The facts that the end of the output has brought, and the reason if that was forced. */
  #ending: { facts: Fact[]; stop: Problem | undefined } | undefined;

  constructor(name: string, options: DecodingOptions & { facts?: boolean }) {
    // Nobody sees the lines in which a running program sends its facts.
    const lineNumbers = !options.facts;
    this.spool = new FactSpool({ lineNumbers });
    this.#newJudge = (target) => new FileJudge(name, { target, lineNumbers });
    this.#judge = this.#newJudge();
    this.parser = new DetectingParser({
      ...options,
      isProgramOutput: true,
      onFact: (fact) => {
        this.hasBailed ||= Boolean(fact.terminate);
        this.hasTests ||= fact.incrementsCount || fact.nested > 0 || fact.setsPlan !== undefined;
        this.hasRemarks ||= fact.output !== undefined || fact.causesFail;
        this.cut.accept(fact);
      },
    });
  }

  get whereabouts(): Whereabouts {
    return this.#judge.whereabouts;
  }

  /** Opens the file in the report. Nothing else may post to `target` until the file is closed. */
  moveToFront(target: PostTarget): void {
    const { spool } = this;
    if (!spool) return;
    this.spool = undefined;
    this.#judge = this.#newJudge(target);
    for (const fact of spool.drain()) this.#judge.accept(fact);
  }

  /** Says that the output is over; with `stop`, because the program was stopped. */
  end(stop: Problem | undefined): void {
    this.cut.end();
    this.#ending = { facts: [], stop };
    this.parser.end();
    this.cut.end();
  }

  /** How the file went. At the front this closes it; a file that waits can still be moved there. */
  conclude(known: Partial<FileOutcome>): FileOutcome {
    const { facts = [], stop } = this.#ending ?? {};
    if (stop) this.#judge.cutShort(stop);
    for (const fact of facts) this.#judge.accept(fact);
    return this.#judge.end(known);
  }

  #pass(fact: Fact): void {
    if (this.#ending) this.#ending.facts.push(fact);
    else {
      this.#judge.accept(fact);
      this.spool?.add(fact);
    }
  }
}
