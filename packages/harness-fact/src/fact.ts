import { eventToJson, isEventOf, isTestEvent, messageOf, type TestEvent } from '@testwire/events';
import { eventOfFact } from './event-of-fact.js';
import { FactAttributes, type FactFields } from './fact-attributes.js';
import type { FileResult } from './file-result.js';
import { FACT_PREFIX, fromWire, toWire } from './wire.js';

// Taken now, before a test can install fake timers.
const { now } = Date;

/** One event or one line of a test's output, with its origin. In every factory, `overrides` win. */
export class Fact extends FactAttributes {
  declare result: FileResult | undefined;
  #summary: string | undefined;

  /** `stamp` spares whoever makes many facts at once a look at the clock for each. */
  constructor(fields?: FactFields, stamp: number = now() / 1000) {
    super(stamp);
    if (fields) this.#assign(fields);
  }

  /** A fact that holds `event` itself. It is much cheaper than `fromEvent`, which copies. */
  static of(event: TestEvent, stamp?: number): Fact {
    const fact = new Fact(undefined, stamp);
    fact.event = event;
    fact.nested = event.nested ?? 0;
    fact.causesFail = event.causesFail;
    fact.incrementsCount = event.incrementsCount;
    fact.diagnostics = event.isDiagnostic;
    fact.hide = event.hide;
    fact.terminate = event.terminate;
    fact.setsPlan = event.setsPlan;
    if (isEventOf(event, 'result')) fact.number = event.number;
    return fact;
  }

  /** A fact with a plain copy of `event`, less its `subevents`. */
  static fromEvent(event: TestEvent, overrides: FactFields = {}): Fact {
    const fact = Fact.of(event);
    const copy = eventToJson(event, overrides.number);
    if (isEventOf(event, 'result') && event.subevents) delete copy.subevents;
    fact.event = copy;
    fact.summary = event.summary ?? '[no summary]';
    return fact.#assign(overrides);
  }

  /** Never throws: bad JSON gives a failing fact with a `parseError`. */
  static fromJson(json: string, overrides: FactFields = {}): Fact {
    try {
      return new Fact(fromWire(JSON.parse(json))).#assign(overrides);
    } catch (error) {
      const parseError = `not a valid fact: ${messageOf(error)}`;
      return new Fact({ parseError, causesFail: true, diagnostics: true }).#assign(overrides);
    }
  }

  /** The fact on a `T2_EVENT:` line, or undefined for any other line. */
  static fromString(line: string, overrides: FactFields = {}): Fact | undefined {
    if (!line.startsWith(FACT_PREFIX) || !/\s/.test(line.charAt(FACT_PREFIX.length))) return;
    const json = line.slice(FACT_PREFIX.length + 1);
    return Fact.fromJson(json, { parsedFromString: line, ...overrides });
  }

  /** The fact that closes a file or a subtest. */
  static fromResult(result: FileResult, overrides: FactFields = {}): Fact {
    const { nested, inSubtest, isSubtest, passed } = result;
    const fields = { result, nested: nested - 1, inSubtest, isSubtest, causesFail: !passed };
    return new Fact(fields).#assign(overrides);
  }

  /** Text for people. Unless one is given, it is the first attribute that says something. */
  get summary(): string {
    const found: unknown =
      this.#summary ??
      this.start ??
      this.parseError ??
      this.parserSelect ??
      this.output ??
      this.result?.name ??
      this.encoding ??
      this.hint ??
      (isTestEvent(this.event) ? this.event.summary : undefined) ??
      'no summary';
    // Types do not bind a JavaScript caller, nor a custom event's getter.
    return typeof found === 'string' ? found : messageOf(found);
  }

  set summary(summary: string | undefined) {
    this.#summary = summary;
  }

  /**
   * The event or the output line as an event to post, or undefined for a fact that is neither.
   * Throws a `TestwireError` if `event` is malformed.
   */
  toEvent(): TestEvent | undefined {
    return eventOfFact(this);
  }

  /** One line of JSON, in the spelling of the wire. */
  toJson(): string {
    return JSON.stringify(this);
  }

  toJSON(): Record<string, unknown> {
    return toWire(this);
  }

  #assign(fields: FactFields): this {
    for (const key of Object.keys(fields)) {
      // A key from the input must not replace a method, or the prototype.
      const isOpen = key === 'summary' || !(key in Fact.prototype);
      if (isOpen && fields[key] !== undefined) Reflect.set(this, key, fields[key]);
    }
    return this;
  }
}
