import {
  type CommentEvent,
  type FileOutcome,
  type FinishedFile,
  type FinishedRun,
  type FinishedTest,
  type LogEvent,
  type OutputEvent,
  type ResultEvent,
  RunFormatter,
  Spool,
} from '@testwire/formatter';
import { StreamElement } from './stream-element.js';
import { Suite } from './suite.js';
import { LONGEST_NAME, LONGEST_TEXT, problemCase, skipMessage, testCase } from './test-case.js';
import { UniqueNames } from './unique-names.js';
import { element, legalText, seconds, tag } from './xml.js';

/** The names of the cases that stand for a file, and for the run, as a whole. */
const WHOLE_FILE = '(file)';
const WHOLE_RUN = '(run)';

/** Writes a run as JUnit XML, at its end: a suite for each file, a case for each innermost test. */
export class JunitFormatter extends RunFormatter {
  readonly #suites = new Spool();
  readonly #suiteNames = new UniqueNames();
  readonly #totals = { tests: 0, failures: 0, durationMs: 0 };
  #suite: Suite | undefined;
  readonly #stdout = new StreamElement('system-out');
  readonly #stderr = new StreamElement('system-err');

  handleComment({ message }: CommentEvent): void {
    this.#stdout.add(message);
  }

  handleLog({ message, isDiagnostic }: LogEvent): void {
    (isDiagnostic ? this.#stderr : this.#stdout).add(message);
  }

  handleOutput({ stream, text }: OutputEvent): void {
    (stream === 'stderr' ? this.#stderr : this.#stdout).add(text);
  }

  override beforeTests({ name }: FinishedFile): void {
    this.#suite = this.#newSuite(name);
  }

  override onTest(test: FinishedTest): void {
    this.#suite?.add(testCase(test));
  }

  override onFile(file: FinishedFile): void {
    const suite = this.#suite as Suite;
    addWholeFile(suite, file);
    for (const warning of file.warnings) this.#stderr.add(warning);
    this.#keep(suite, file.durationMs, [...this.#stdout.take(), ...this.#stderr.take()]);
  }

  override onRun({ ok, problems }: FinishedRun): void {
    if (!ok && problems.length > 0) {
      const suite = this.#newSuite(WHOLE_RUN);
      suite.add(problemCase(WHOLE_RUN, problems));
      this.#keep(suite, undefined);
    }
    const { tests, failures, durationMs } = this.#totals;
    const start = tag('testsuites', { tests, failures, errors: 0, time: seconds(durationMs) });
    this.write('out', `<?xml version="1.0" encoding="UTF-8"?>\n${start}>\n`);
    for (const text of this.#suites.drain()) this.write('out', text);
    this.write('out', '</testsuites>\n');
  }

  /** What was printed between files belongs to no suite. */
  protected override startFile(name?: string): void {
    super.startFile(name);
    this.#stdout.take();
    this.#stderr.take();
  }

  /** A subclass gets every case in `addTest`. */
  protected override addSubtestAsTest(result: ResultEvent, number: number, name: string): void {
    this.addTest(result, number, name);
  }

  #newSuite(name: string): Suite {
    return new Suite(this.#suiteNames.take(legalText(name, LONGEST_NAME)));
  }

  #keep(suite: Suite, durationMs: number | undefined, children?: string[]): void {
    suite.writeTo(this.#suites, durationMs, children);
    this.#totals.tests += suite.tests;
    this.#totals.failures += suite.failures;
    this.#totals.durationMs += durationMs ?? 0;
  }
}

/** Adds a case for what no test tells: a crash, a plan error, a skip of all, earlier attempts. */
function addWholeFile(suite: Suite, { ok, problems, skip, attempts }: FileOutcome): void {
  const reruns = attempts.map((attempt) => rerun(ok ? 'flakyFailure' : 'rerunFailure', attempt));
  if (!ok && problems.length > 0) suite.add(problemCase(WHOLE_FILE, problems), reruns);
  else if (skip !== undefined)
    suite.add({ name: WHOLE_FILE, skipped: skipMessage('skipped', skip) }, reruns);
  else if (ok && reruns.length > 0) suite.add({ name: WHOLE_FILE }, reruns);
}

function rerun(name: string, { failures, problems }: FileOutcome): string {
  const reasons = [...failures, ...problems.map(({ message }) => message)];
  const message = legalText(reasons[0] ?? '', LONGEST_NAME);
  return element(name, { type: 'attempt', message }, legalText(reasons.join('\n'), LONGEST_TEXT));
}
