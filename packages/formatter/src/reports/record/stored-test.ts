import { type ResultEvent, type Trace, valueFromJson, valueToJson } from '@testwire/events';
import type { FinishedTest, TestOutcome } from '../finished.js';
import { failuresOf, type StoredDiagnostics, storeDiagnostics } from './failures.js';
import { type LedgerEntry, testOutcomeOf } from './ledger.js';

/** A test as it waits for the end of its file. It survives JSON, and a plain pass is only a name. */
export interface StoredTest {
  name: string;
  outcome?: TestOutcome;
  pass?: boolean;
  reason?: string;
  durationMs?: number;
  trace?: unknown;
  diagnostics?: StoredDiagnostics;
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
  if (result.isFail) test.diagnostics = storeDiagnostics(result.diagnostics);
  return test;
}

/** Roughly, in characters. */
export function sizeOf({ name, reason = '', diagnostics, output }: StoredTest): number {
  return diagnostics || output ? Infinity : name.length + reason.length;
}

export function finishTest(entry: LedgerEntry<StoredTest>, file: string): FinishedTest {
  const { name, outcome = 'passed', pass = true, durationMs, trace, diagnostics } = entry.note;
  const { headings = [], output = [] } = entry.note;
  const excuse = diagnostics && entry.excuse;
  const place = trace ? (valueFromJson(trace) as Trace) : undefined;
  return {
    file,
    path: [...entry.path, ...headings, name],
    name,
    outcome: excuse ? excuse.kind : outcome,
    pass,
    reason: (excuse ?? entry.note).reason,
    durationMs,
    place,
    failures: diagnostics && !excuse ? failuresOf(diagnostics, name, place) : [],
    output,
  };
}
