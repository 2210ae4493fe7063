import type { FileOutcome } from '../run/file-outcome.js';
import { type EventOptions, TestEvent } from '../test-event.js';
import { type Directive, isGiven, reasonOf } from './directive.js';

/** A place at which two values differ. A side that has nothing there is left out. */
export interface Difference {
  /** The way to it from the compared values, as in `.items[3].name`. It is empty for those. */
  path: string;
  actual?: unknown;
  expected?: unknown;
}

/** Details of a result. Formatters understand the named keys and show the others as they are. */
export interface Diagnostics {
  message?: string | undefined;
  actual?: unknown;
  expected?: unknown;
  /** The comparison that was made, such as `is`. */
  operator?: string | undefined;
  /** Where `actual` and `expected` first differ, found before either was cut to a limit. */
  differences?: Difference[] | undefined;
  /** `actual` or `expected` has been cut to a limit, so only `differences` can be trusted. */
  isTruncated?: boolean | undefined;
  /** The class of a thrown error. Its own fields, `cause` and `errors` keep their names. */
  errorClass?: string | undefined;
  /** Why the earlier attempts at a test failed, in order, if its runner retried it. */
  earlierFailures?: Diagnostics[] | undefined;
  /** Stack frames, one to a line. */
  stack?: string | undefined;
  /** On the result of a subtest: what went wrong in it, apart from failing tests. */
  problems?: string[] | undefined;
  [key: string]: unknown;
}

export interface ResultOptions extends EventOptions {
  /** False when left out. */
  pass?: boolean | undefined;
  name?: string | undefined;
  todo?: Directive;
  skip?: Directive;
  number?: number | undefined;
  diagnostics?: Diagnostics | undefined;
  durationMs?: number | undefined;
  subevents?: TestEvent[] | undefined;
  fileOutcome?: FileOutcome | undefined;
  isEcho?: boolean | undefined;
  isTestError?: boolean | undefined;
}

/** The outcome of one assertion, or of a whole subtest. */
export class ResultEvent extends TestEvent {
  readonly eventType = 'result';
  /** The literal outcome, before a todo or a skip excuses it. */
  pass: boolean;
  name: string | undefined;
  todo: string | undefined;
  skip: string | undefined;
  /** The number its producer gave it. Without one, it is the history's `counter`. */
  number: number | undefined;
  diagnostics: Diagnostics | undefined;
  durationMs: number | undefined;
  /** The events of a subtest, where its history stores them. */
  subevents: TestEvent[] | undefined;

  // Few results have these, so they take room only when they are set.

  /** On the result that closes a file in a run. Read it with `fileOutcomeOf`. */
  declare fileOutcome?: FileOutcome | undefined;
  /** On the result of a subtest: its message says only that a test inside has failed. */
  declare isEcho?: boolean | undefined;
  /**
   * It is no assertion, but an error of the test around it, such as a throw or a timeout. Its name
   * only describes that error.
   */
  declare isTestError?: boolean | undefined;

  constructor(options: ResultOptions = {}) {
    super(options);
    this.pass = Boolean(options.pass);
    this.name = options.name;
    this.todo = reasonOf(options.todo);
    this.skip = reasonOf(options.skip);
    this.number = options.number;
    this.diagnostics = options.diagnostics;
    this.durationMs = options.durationMs;
    this.subevents = options.subevents;
    if (options.fileOutcome) this.fileOutcome = options.fileOutcome;
    if (options.isEcho) this.isEcho = true;
    if (options.isTestError) this.isTestError = true;
  }

  get isTodo(): boolean {
    return isGiven(this.todo);
  }

  get isSkip(): boolean {
    return isGiven(this.skip);
  }

  /** Whether it fails the run, which a todo or a skip never does. */
  get isFail(): boolean {
    return !this.pass && !this.isTodo && !this.isSkip;
  }

  get isPass(): boolean {
    return !this.isFail;
  }

  override get causesFail(): boolean {
    return this.isFail;
  }

  override get incrementsCount(): boolean {
    return true;
  }

  override get summary(): string {
    const name = this.name || (this.subevents ? 'Nameless Subtest' : 'Nameless Assertion');
    return name + note('TODO', this.todo) + note('SKIP', this.skip);
  }
}

function note(word: string, reason: string | undefined): string {
  if (!isGiven(reason)) return '';
  return reason ? ` (${word}: ${reason})` : ` (${word})`;
}
