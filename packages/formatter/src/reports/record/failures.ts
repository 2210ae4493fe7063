import {
  type Diagnostics,
  shorten,
  snapshot,
  type Trace,
  valueFromJson,
  valueToJson,
  withDifferences,
} from '@testwire/events';
import { describeValue } from '../../base/index.js';
import type { Failure } from '../finished.js';

/** A text is kept whole up to here, since two may differ only near their ends. */
const LONGEST_TEXT = 16_000_000;

export type StoredDiagnostics = [key: string, json: unknown][];

/** Each field has its own limits, so that a huge `actual` leaves room for `expected`. */
export function storeDiagnostics(diagnostics: Diagnostics | undefined): StoredDiagnostics {
  const given = Object.fromEntries(entriesOf(diagnostics));
  const areTexts = [given.actual, given.expected].every(
    (side) => typeof side === 'string' && side.length <= LONGEST_TEXT,
  );
  return Object.entries(areTexts ? given : withDifferences(given)).map(([key, value]) => [
    key,
    typeof value === 'string' ? shorten(value, LONGEST_TEXT) : valueToJson(value),
  ]);
}

/** The failures of the test `name`. QUnit and Vitest list all but the first under `more`. */
export function failuresOf(
  stored: StoredDiagnostics,
  name: string,
  place: Trace | undefined,
): Failure[] {
  const whole = Object.fromEntries(stored.map(([key, json]) => [key, valueFromJson(json)]));
  const { more, ...first } = whole;
  return (areFailures(more) ? [first, ...more] : [whole]).map((diagnostics, index) => ({
    get message(): string {
      return messageIn(diagnostics) || name;
    },
    diagnostics,
    place: index === 0 ? place : placeIn(diagnostics),
  }));
}

function placeIn({ at }: Diagnostics): Trace | undefined {
  const { file, line, column } = Object(at);
  if (typeof file !== 'string') return undefined;
  return { file, line: Number(line) || 0, column: Number(column) || 0 };
}

/** A getter may throw; the snapshot then holds a note of that. */
function entriesOf(diagnostics: Diagnostics | undefined): [string, unknown][] {
  try {
    return Object.entries(diagnostics ?? {});
  } catch {
    return Object.entries(snapshot(diagnostics) as Diagnostics);
  }
}

function areFailures(more: unknown): more is Diagnostics[] {
  const isFailure = (entry: unknown): boolean => typeof Object(entry).message === 'string';
  return Array.isArray(more) && more.every(isFailure);
}

function messageIn(diagnostics: Diagnostics): string {
  const reasons = [diagnostics.message, diagnostics.problems].flat().filter(Boolean);
  const compared = ['expected', 'actual']
    .filter((key) => key in diagnostics)
    .map((key) => `${key}: ${describeValue(diagnostics[key])}`);
  const lines = reasons.map((it) => (typeof it === 'string' ? it : describeValue(it)));
  return [...lines, compared.join(', ')].join('\n').trim();
}
