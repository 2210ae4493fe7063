import {
  messageOf,
  ResultEvent,
  SetPlanEvent,
  SubtestStartEvent,
  type TestEvent,
} from '@testwire/events';
import { Fact } from './fact.js';

/** A harness that reads lean lines sets this variable to its process id. */
export const LEAN_VARIABLE = 'TESTWIRE_LEAN_LINES';

/** JSON escapes this character, so no name inside a fact or a lean line can hold a mark. */
const OPENER = '\x1e';
const KEY_LENGTH = 6;
/** After the mark: the kind, the depth, a duration or a count, and a name in JSON. */
const LINE = /^.{7}([pesn])(\d+) ([\d.]*) (?:"([^"\\]*)"|(".*")|null)$/s;
/** A longer name goes in a fact, which cuts what is too long. */
const LONGEST_NAME = 10_000;
const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff]/;

// Taken now, before a test can install stubs.
const { random } = Math;

/**
 * Short lines for the facts that make up nearly all of a run: a pass, and the start, the plan and
 * the passing end of a subtest. Each opens with a mark that holds the key of its stream, so that
 * nothing which a program prints is taken for one. No lean line can fail or excuse a test.
 */
export class LeanLines {
  /** The writer sends it to the reader in the first fact of the log. */
  readonly key: string;
  readonly #mark: string;

  constructor(key: string = random().toString(36).slice(2)) {
    this.key = key.slice(0, KEY_LENGTH).padEnd(KEY_LENGTH, '0');
    this.#mark = OPENER + this.key;
  }

  /** The line for `event`. Undefined if it would lose anything of the event. */
  lineFor(event: TestEvent, nested: number, closesSubtest: boolean): string | undefined {
    if (event.causesFail || event.terminate !== undefined) return undefined;
    if (isExactly(event, ResultEvent)) {
      const { name, durationMs } = event;
      if (!isPlainPass(event)) return undefined;
      return this.#line(closesSubtest ? 'e' : 'p', nested, durationMs, name);
    }
    if (closesSubtest || event.incrementsCount) return undefined;
    if (isExactly(event, SubtestStartEvent) && hasOnly(event, 'name', 'depth'))
      return this.#line('s', nested, undefined, event.name);
    if (isExactly(event, SetPlanEvent) && hasOnly(event, 'count') && Number.isInteger(event.count))
      return this.#line('n', nested, event.count, undefined);
    return undefined;
  }

  /** Where a lean line of this stream starts in `line`, or -1. */
  indexIn(line: string): number {
    return line.indexOf(this.#mark);
  }

  /** The fact on a lean line. Never throws: a damaged line gives a failing fact. */
  static read(line: string, stamp?: number): Fact {
    try {
      const fact = factOn(line, stamp);
      fact.parsedFromString = line;
      return fact;
    } catch (error) {
      const parseError = `not a valid fact: ${messageOf(error)}`;
      return new Fact({ parseError, causesFail: true, diagnostics: true }, stamp);
    }
  }

  #line(kind: string, nested: number, amount: unknown, name: unknown): string | undefined {
    if (!isAmount(amount) || !isName(name)) return undefined;
    return `${this.#mark}${kind}${nested} ${amount ?? ''} ${quoted(name)}`;
  }
}

function factOn(line: string, stamp: number | undefined): Fact {
  const parts = LINE.exec(line);
  if (!parts) throw new SyntaxError('its line is cut short, or mixed with other output');
  const kind = parts[1];
  const amount = parts[3] ? Number(parts[3]) : undefined;
  const name: string | undefined = parts[5] ? JSON.parse(parts[5]) : parts[4];

  let event: TestEvent;
  if (kind === 's') event = new SubtestStartEvent({ name });
  else if (kind === 'n') event = new SetPlanEvent({ count: amount });
  else event = new ResultEvent({ pass: true, name, durationMs: amount });
  event.nested = Number(parts[2]);
  const fact = Fact.of(event, stamp);
  // A reader gives subtests ids of its own.
  if (kind === 'e') fact.isSubtest = '';
  return fact;
}

/** A subclass may answer differently, so its events go in facts. */
function isExactly<Event extends TestEvent>(
  event: TestEvent,
  Class: { prototype: Event },
): event is Event {
  return Object.getPrototypeOf(event) === Class.prototype;
}

function isPlainPass(result: ResultEvent): boolean {
  return result.pass === true && hasOnly(result, 'pass', 'name', 'durationMs');
}

/** Whether no other field is set. A handler may have added any. */
function hasOnly(event: TestEvent, first: string, second?: string, third?: string): boolean {
  for (const field in event) {
    if (event[field as keyof TestEvent] === undefined) continue;
    const isKnown = field === first || field === second || field === third;
    if (!isKnown && field !== 'eventType' && field !== 'nested') return false;
  }
  return true;
}

/** Whether it is missing, or is written without a sign and an exponent. */
function isAmount(value: unknown): value is number | undefined {
  if (value === undefined || Object.is(value, 0)) return true;
  return typeof value === 'number' && value >= 1e-6 && value < 1e21;
}

function isName(value: unknown): value is string | undefined {
  return value === undefined || (typeof value === 'string' && value.length <= LONGEST_NAME);
}

function quoted(name: string | undefined): string {
  if (name === undefined) return 'null';
  return NEEDS_ESCAPE.test(name) ? JSON.stringify(name) : `"${name}"`;
}
