import { type FileOutcome, isEventOf, type Problem, SetPlanEvent } from '@testwire/events';
import { Fact, FileJudge } from '@testwire/harness-fact';
import type { RunWriter } from '@testwire/test-state';
import { FactSpool } from '../run/fact-spool.js';
import type { MergedReports } from './merged-reports.js';

/**
 * Posts the files of another tool's report as files of this run. What stands outside all of them
 * is posted last, as one more file that is named after the input.
 */
export class ReportReplay {
  readonly #writer: RunWriter;
  readonly #input: string;
  readonly #merged: MergedReports;
  #file: { judge: FileJudge; path: string | undefined } | undefined;
  #hasFiles = false;
  readonly #rest = new FactSpool({ lineNumbers: true });
  /** Whether the rest holds a test, a failure or a warning, and not only output. */
  #restMatters = false;
  /** Why the report has no test, unless it has. */
  #emptiness: string | undefined;
  #hasEnded = false;

  constructor(writer: RunWriter, input: string, merged: MergedReports) {
    this.#writer = writer;
    this.#input = input;
    this.#merged = merged;
  }

  accept(fact: Fact): void {
    if (!fact.report?.file) {
      if (this.#file) this.#file.judge.accept(this.#located(fact));
      else this.#acceptRest(fact);
    } else if (fact.isSubtest === undefined) this.#openFile(fact);
    else this.#closeFile(fact);
  }

  /** `problem` says why the input could not be read to its end. */
  end(problem?: Problem): void {
    const problems = problem ? [problem] : [];
    if (!this.#hasEnded) problems.push({ kind: 'unfinished', message: 'the report has no end' });
    this.#file?.judge.end({ problems });
    if (this.#emptiness !== undefined) this.#merged.hasEmpty = true;
    if (this.#restMatters || !this.#hasFiles || problems.length > 0) this.#postRest(problems);
    this.#rest.clear();
  }

  #openFile(fact: Fact): void {
    const start = fact.toEvent();
    const given = isEventOf(start, 'subtestStart') ? start.name : '';
    const { name, path } = this.#merged.nameOf(given, this.#input);
    this.#file = { judge: new FileJudge(name, { target: this.#writer }), path };
    this.#hasFiles = true;
  }

  #closeFile(fact: Fact): void {
    if (!this.#file) return;
    const { judge, path } = this.#file;
    this.#file = undefined;
    const event = fact.toEvent();
    const result = isEventOf(event, 'result') ? event : undefined;
    const known: Partial<FileOutcome> = {
      ...(path !== undefined && { path }),
      startedAt: fact.report?.startedAt,
      durationMs: result?.durationMs,
    };
    if (fact.causesFail && judge.history.canSucceed) {
      const message = result?.diagnostics?.message ?? `${this.#input} says that it failed`;
      known.problems = [{ kind: 'error', message }];
    }
    this.#merged.addTimes(known);
    judge.end(known);
  }

  /** A file has a name of its own, so a fault in the report's text must name the report. */
  #located(fact: Fact): Fact {
    const { causesFail, parseError, problemKind, lineNumber } = fact;
    if (!causesFail || parseError === undefined || lineNumber === undefined) return fact;
    const located = `${this.#input}, line ${lineNumber}: ${parseError}`;
    return new Fact({ causesFail, problemKind, parseError: located });
  }

  #acceptRest(fact: Fact): void {
    // The plan of the whole report counts its files too.
    if (fact.nested === 0 && fact.setsPlan) this.#hasEnded = true;
    else if (fact.problemKind === 'empty') this.#emptiness = fact.summary;
    else {
      this.#restMatters ||= fact.incrementsCount || fact.causesFail || Boolean(fact.parseError);
      this.#rest.add(fact);
    }
  }

  #postRest(problems: Problem[]): void {
    const judge = new FileJudge(this.#input, { target: this.#writer });
    for (const fact of this.#rest.drain()) judge.accept(fact);
    const count = judge.history.resultCount;
    judge.accept(Fact.of(new SetPlanEvent({ count, skip: this.#emptiness })));
    judge.end({ problems });
  }
}
