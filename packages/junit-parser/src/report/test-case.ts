import type { Diagnostics, ResultOptions } from '@testwire/events';
import { diagnosticsOf } from '../failure/diagnostics-of.js';
import type { Note } from '../failure/note.js';
import { placeOf } from '../failure/place-of.js';
import type { Attributes } from '../xml/xml-document.js';
import { durationOf } from './times.js';

const SKIPPED = /^(?:disabled|notrun|skipped)$/i;
const FAILED = /^(?:fail|failed|failure|error|errored)$/i;
/** Some schemas allow a `skipped` no `type`, so Testwire's own JUnit marks a todo in the message. */
const TODO_MARK = /^todo(?:: |$)/;
/** Formatters show every failure under `more`, and a case may have thousands. */
const MOST_FURTHER_FAILURES = 20;

/** One `testcase`, with what has been read of it. */
export class TestCase {
  readonly attributes: Attributes;
  /** In the document. */
  readonly position: number;
  stdout = '';
  stderr = '';
  skipped: Note | undefined;
  failures: Note[] | undefined;
  /** Of the other attempts, if its runner retried it. */
  retries: Note[] | undefined;

  constructor(attributes: Attributes, position: number) {
    this.attributes = attributes;
    this.position = position;
  }

  /** How many of a suite's `failures` and `errors` it may account for. */
  get faultCount(): number {
    return (this.failures?.length ?? 0) + (this.retries?.length ?? 0);
  }

  addFailure(failure: Note): void {
    this.failures ??= [];
    this.failures.push(failure);
  }

  addRetry(failure: Note): void {
    this.retries ??= [];
    this.retries.push(failure);
  }

  /** `firstLine` is the number that its producer gives the first line of a file. */
  toResult(firstLine: 0 | 1): ResultOptions {
    const { attributes, skipped, failures, retries } = this;
    const { name = '', time, status } = attributes;
    const result: ResultOptions = { name, pass: !failures, durationMs: durationOf(time) };
    const trace = placeOf(attributes, failures?.[0], firstLine);
    if (trace) result.trace = trace;
    if (failures) result.diagnostics = diagnosticsOfAll(failures);
    if (retries)
      result.diagnostics = { ...result.diagnostics, earlierFailures: retries.map(diagnosticsOf) };

    if (skipped?.attributes.type === 'todo') result.todo = reasonOf(skipped);
    else if (failures) return result;
    else if (status && FAILED.test(status)) {
      result.pass = false;
      result.diagnostics = { message: `its status is "${status}"`, ...result.diagnostics };
    } else if (skipped) Object.assign(result, excuseOf(skipped));
    else if (status && SKIPPED.test(status)) result.skip = status;
    return result;
  }
}

function diagnosticsOfAll(failures: readonly Note[]): Diagnostics {
  const [first = {}, ...more] = failures.slice(0, MOST_FURTHER_FAILURES + 1).map(diagnosticsOf);
  const left = failures.length - more.length - 1;
  if (left > 0) more[more.length - 1] = { message: `and ${left + 1} more failures` };
  return more.length > 0 ? { ...first, more: more.map((it) => ({ message: '', ...it })) } : first;
}

/** A test that was expected to fail, and did, is a todo. */
function excuseOf(skipped: Note): ResultOptions {
  const reason = reasonOf(skipped);
  const isTodo = skipped.attributes.type === 'pytest.xfail' || TODO_MARK.test(reason);
  return isTodo ? { pass: false, todo: reason.replace(TODO_MARK, '') } : { skip: reason };
}

/** Node writes `true` where no reason was given. */
function reasonOf({ attributes: { message }, text }: Note): string {
  return message === 'true' ? '' : message || text.trim();
}
