import { checkLevel, LOG_LEVELS, type LogBound, type LogLevel, rankOf } from '../log-level.js';
import { type EventOptions, TestEvent } from '../test-event.js';
import { TestwireError } from '../testwire-error.js';

/**
 * What a comment is for, where its producer has a habit. A `heading` names the results that follow
 * it, up to the next heading; several in a row are a test and its subtests. `bookkeeping`, such as a
 * total or a seed, explains no test.
 */
export type CommentRole = 'heading' | 'bookkeeping';

/** A note for whoever reads the full output. */
export class CommentEvent extends TestEvent {
  readonly eventType = 'comment';
  message: string;
  /** Set by a parser or a reporter. A comment that a test has made has none. */
  declare role?: CommentRole | undefined;

  constructor(options: EventOptions & { message: string; role?: CommentRole | undefined }) {
    super(options);
    this.message = requireText(options?.message, 'A comment needs a `message`');
    if (options.role) this.role = options.role;
  }

  override get summary(): string {
    return this.message;
  }

  override get hide(): boolean {
    return this.message === '';
  }
}

/** A message that belongs to no result, with a level of importance. */
export class LogEvent extends TestEvent {
  readonly eventType = 'log';
  message: string;
  /** Assigning an unknown level throws. */
  declare level: LogLevel;

  /** The levels, least important first. */
  static levels(): LogLevel[] {
    return [...LOG_LEVELS];
  }

  /** The level is `debug` when left out. */
  constructor(options: EventOptions & { message: string; level?: LogLevel | undefined }) {
    super(options);
    this.message = requireText(options?.message, 'A log event needs a `message`');
    let level: LogLevel;
    // An own, enumerable property, since JSON, dumps and checks list an event's fields.
    Object.defineProperty(this, 'level', {
      enumerable: true,
      configurable: true,
      get: () => level,
      set(given: LogLevel) {
        checkLevel(given);
        level = given;
      },
    });
    this.level = options.level ?? 'debug';
  }

  levels(): LogLevel[] {
    return LogEvent.levels();
  }

  /** Whether `low <= level < high`. Test ranges rather than names, since levels may be added. */
  betweenLevels(low: LogBound, high: LogBound): boolean {
    const [from, to, own] = [rankOf(low), rankOf(high), rankOf(this.level)];
    return from <= own && own < to;
  }

  override get summary(): string {
    return this.message;
  }

  override get isDiagnostic(): boolean {
    return this.betweenLevels('warning', 'highest');
  }
}

/** A raw line that the program printed, without its line end. */
export class OutputEvent extends TestEvent {
  readonly eventType = 'output';
  stream: 'stdout' | 'stderr';
  text: string;

  /** The stream is `stdout` when left out. */
  constructor(options: EventOptions & { stream?: 'stdout' | 'stderr' | undefined; text: string }) {
    super(options);
    this.stream = options?.stream ?? 'stdout';
    this.text = requireText(options?.text, 'An output event needs a `text`');
  }

  override get summary(): string {
    return this.text;
  }

  override get isDiagnostic(): boolean {
    return this.stream === 'stderr';
  }
}

function requireText(value: unknown, rule: string): string {
  if (typeof value === 'string') return value;
  throw new TestwireError('INVALID_EVENT', `${rule} that is a string, but got ${typeof value}.`);
}
