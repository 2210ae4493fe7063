import type { FileOutcome } from '../run/file-outcome.js';
import { type EventOptions, TestEvent } from '../test-event.js';
import { type Directive, isGiven, reasonOf } from './directive.js';

/** Details of a result. Formatters understand the named keys and show the others as they are. */
export interface Diagnostics {
  message?: string | undefined;
  actual?: unknown;
  expected?: unknown;
  /** The comparison that was made, such as `is`. */
  operator?: string | undefined;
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
