import { Repository } from '@testwire/failure-view';
import {
  type CommentEvent,
  type FinishedFile,
  type FinishedRun,
  type FinishedTest,
  type FormatterOptions,
  type LogEvent,
  type OutputEvent,
  type ResultEvent,
  RunFormatter,
  realProcess,
} from '@testwire/formatter';
import { causeOfProblems } from './cause.js';
import { classNameOf } from './class-name.js';
import { EarlierAttempts } from './earlier-attempts.js';
import { ReportBody } from './report-body.js';
import { StreamText } from './stream-text.js';
import { Suite } from './suite.js';
import { testCase, wholeFileCase } from './test-case.js';
import { UniqueNames } from './unique-names.js';
import { LONGEST_NAME, legalText, seconds, tag } from './xml.js';

/** The name of the suite and the case that stand for the run as a whole. */
const WHOLE_RUN = '(run)';

export interface JunitFormatterOptions extends FormatterOptions {
  /**
   * Gives each case `file` and `line`, which annotations need and the strict schema forbids. By
   * default `TESTWIRE_JUNIT_LOCATIONS` decides, or else whether this is GitHub Actions or GitLab CI.
   */
  locations?: boolean | undefined;
}

interface OpenFile {
  path: string;
  suite: Suite;
  attempts: EarlierAttempts | undefined;
}

/** Writes a run as JUnit XML, at its end: a suite for each file, a case for each innermost test. */
export class JunitFormatter extends RunFormatter {
  readonly #locations: boolean;
  readonly #repository = new Repository();
  readonly #body = new ReportBody();
  readonly #suiteNames = new UniqueNames();
  readonly #classNames = new UniqueNames();
  readonly #totals = { tests: 0, failures: 0, durationMs: 0 };
  #file: OpenFile | undefined;
  readonly #stdout = new StreamText();
  readonly #stderr = new StreamText();

  constructor(options: JunitFormatterOptions = {}) {
    super(options);
    this.#locations = options.locations ?? environmentWantsLocations();
  }

  // A suite has its file's output in order. The base picks out that of each test.

  handleComment(comment: CommentEvent): void {
    this.#stdout.add(comment.message);
    this.handleEvent(comment);
  }

  handleLog(log: LogEvent): void {
    (log.isDiagnostic ? this.#stderr : this.#stdout).add(log.message);
    this.handleEvent(log);
  }

  handleOutput(output: OutputEvent): void {
    (output.stream === 'stderr' ? this.#stderr : this.#stdout).add(output.text);
    this.handleEvent(output);
  }

  override beforeTests(file: FinishedFile): void {
    const { name, path = name, startedAt, durationMs } = file;
    const suite = new Suite(this.#body, {
      name: this.#suiteNames.take(legalText(name, LONGEST_NAME)),
      className: this.#classNames.take(legalText(classNameOf(file), LONGEST_NAME)),
      location: this.#repository.locate(path),
      locations: this.#locations,
      startedAt,
      durationMs,
    });
    const attempts = file.attempts.length > 0 ? new EarlierAttempts(file) : undefined;
    this.#file = { path, suite, attempts };
  }

  override onTest(test: FinishedTest): void {
    const { path, suite, attempts } = this.#file as OpenFile;
    const one = testCase(test, path, this.#repository);
    if (attempts && one.skipped === undefined)
      one.earlier = [...attempts.takeOwn(test), ...(one.earlier ?? [])];
    suite.add(one);
  }

  override onFile(file: FinishedFile): void {
    const { suite, attempts } = this.#file as OpenFile;
    const whole = wholeFileCase(file, attempts?.rest() ?? [], this.#repository);
    if (whole) suite.add(whole);
    for (const warning of file.warnings) this.#stderr.add(warning);
    suite.end(this.#stdout.take(), this.#stderr.take());
    this.#count(suite);
  }

  override onRun({ ok, problems, startedAt }: FinishedRun): void {
    if (!ok && problems.length > 0) {
      const name = this.#suiteNames.take(WHOLE_RUN);
      const suite = new Suite(this.#body, { name, className: name, startedAt });
      suite.add({ name: WHOLE_RUN, failure: causeOfProblems({ problems }) });
      suite.end();
      this.#count(suite);
    }
    const { tests, failures, durationMs } = this.#totals;
    const start = tag('testsuites', { tests, failures, errors: 0, time: seconds(durationMs) });
    this.write('out', `<?xml version="1.0" encoding="UTF-8"?>\n${start}>\n`);
    for (const text of this.#body.drain()) this.write('out', text);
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

  #count({ tests, failures, durationMs }: Suite): void {
    this.#totals.tests += tests;
    this.#totals.failures += failures;
    this.#totals.durationMs += durationMs;
  }
}

function environmentWantsLocations(): boolean {
  const { TESTWIRE_JUNIT_LOCATIONS, GITHUB_ACTIONS, GITLAB_CI } = realProcess.env;
  const isOn = (value = ''): boolean => !/^(?:0|false|)$/i.test(value);
  return TESTWIRE_JUNIT_LOCATIONS
    ? isOn(TESTWIRE_JUNIT_LOCATIONS)
    : isOn(GITHUB_ACTIONS) || isOn(GITLAB_CI);
}
