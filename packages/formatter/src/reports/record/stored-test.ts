import { type ResultEvent, type Trace, valueFromJson, valueToJson } from '@testwire/events';
import type { Failure, FinishedTest, TestOutcome } from '../finished.js';
import { failuresOf, type StoredDiagnostics, storeDiagnostics } from './failures.js';
import { type LedgerEntry, testOutcomeOf } from './ledger.js';

const MOST_EARLIER_FAILURES = 20;

/** A test as it waits for the end of its file. It survives JSON, and a plain pass is only a name. */
export interface StoredTest {
  name: string;
  isUnnamed?: true;
  standsFor?: FinishedTest['standsFor'];
  outcome?: TestOutcome;
  pass?: boolean;
  reason?: string;
  durationMs?: number;
  trace?: unknown;
  diagnostics?: StoredDiagnostics;
  /** Its throws, timeouts and the like. They come before its own `diagnostics`. */
  errors?: StoredTest[];
  earlierFailures?: StoredDiagnostics[];
  headings?: readonly string[];
  output?: string[];
}

export function storeTest(result: ResultEvent, name: string): StoredTest {
  const { pass, durationMs, trace } = result;
  const outcome = testOutcomeOf(result);
  const test: StoredTest = outcome === 'passed' ? { name } : { name, outcome, pass };
  const reason = result.isSkip ? result.skip : result.todo;
  if (typeof reason === 'string') test.reason = reason;
  if (Number.isFinite(durationMs)) test.durationMs = durationMs as number;
  if (trace) test.trace = valueToJson(trace);
  const earlier = earlierFailuresOf(result);
  if (earlier) test.earlierFailures = earlier;
  if (result.isFail)
    test.diagnostics = storeDiagnostics(result.diagnostics).filter(
      ([key]) => !earlier || key !== 'earlierFailures',
    );
  return test;
}

/** Roughly, in characters. */
export function sizeOf(test: StoredTest): number {
  const { name, reason = '', diagnostics, errors, earlierFailures, output } = test;
  return diagnostics || errors || earlierFailures || output
    ? Infinity
    : name.length + reason.length;
}

export function finishTest(entry: LedgerEntry<StoredTest>, file: string): FinishedTest {
  const { note } = entry;
  const { name, outcome = 'passed', pass = true, durationMs, headings = [], output = [] } = note;
  const excuse = outcome === 'failed' ? entry.excuse : undefined;
  const test: FinishedTest = {
    file,
    path: [...entry.path, ...headings, name],
    name,
    outcome: excuse ? excuse.kind : outcome,
    pass,
    reason: (excuse ?? note).reason,
    durationMs,
    place: placeOf(note.errors?.[0] ?? note),
    failures: outcome === 'failed' && !excuse ? failuresIn(note) : [],
    output,
  };
  if (note.isUnnamed) test.isUnnamed = true;
  if (note.standsFor) test.standsFor = note.standsFor;
  if (note.earlierFailures)
    test.earlierFailures = note.earlierFailures.flatMap((it) => failuresOf(it, name, undefined));
  return test;
}

function failuresIn(test: StoredTest): Failure[] {
  const { name, diagnostics, errors = [] } = test;
  const own = diagnostics ? failuresOf(diagnostics, name, placeOf(test)) : [];
  return [...errors.flatMap(failuresIn), ...own];
}

function placeOf({ trace }: StoredTest): Trace | undefined {
  return trace ? (valueFromJson(trace) as Trace) : undefined;
}

function earlierFailuresOf({ diagnostics }: ResultEvent): StoredDiagnostics[] | undefined {
  // A getter, which may throw, is left to `storeDiagnostics`.
  const earlier: unknown =
    diagnostics && Object.getOwnPropertyDescriptor(diagnostics, 'earlierFailures')?.value;
  if (!Array.isArray(earlier) || earlier.length === 0) return undefined;
  return earlier
    .slice(0, MOST_EARLIER_FAILURES)
    .map((it) => storeDiagnostics(typeof it === 'string' ? { message: it } : it));
}
