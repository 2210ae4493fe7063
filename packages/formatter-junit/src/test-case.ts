import {
  describeValue,
  type Failure,
  type FinishedTest,
  formatTrace,
  type Problem,
} from '@testwire/formatter';
import { legalText } from './xml.js';

export const LONGEST_NAME = 1000;
export const LONGEST_TEXT = 100_000;

/** One `testcase`. All its text is legal in XML. */
export interface TestCase {
  name: string;
  durationMs?: number | undefined;
  /** The message of a skip or a todo. */
  skipped?: string;
  failure?: { type: string; message: string; text: string };
}

export function testCase(test: FinishedTest): TestCase {
  const { path, outcome, failures, durationMs } = test;
  // The path is cut apart from the name, so that a long one cannot push the name out.
  const around =
    path.length > 1 ? `${legalText(path.slice(0, -1).join(' › '), LONGEST_NAME)} › ` : '';
  const name = around + legalText(test.name, LONGEST_NAME);
  if (outcome === 'passed') return { name, durationMs };
  if (outcome !== 'failed') return { name, durationMs, skipped: skipMessage(outcome, test.reason) };
  const headline = failures[0]?.message.split('\n', 1).join('') ?? '';
  const text = failures.map(textOf).join('\n\n') || test.name;
  return { name, durationMs, failure: failure('assertion', headline, text) };
}

/** The case for what went wrong outside every test. */
export function problemCase(name: string, problems: Problem[]): TestCase {
  const messages = problems.map(({ message }) => message);
  return { name, failure: failure('problem', messages[0] ?? '', messages.join('\n')) };
}

export function skipMessage(kind: 'todo' | 'skipped', reason: string | undefined): string {
  const text = typeof reason === 'string' ? legalText(reason, LONGEST_NAME) : '';
  if (kind === 'skipped') return text || kind;
  return text ? `todo: ${text}` : kind;
}

function textOf({ diagnostics, place }: Failure): string {
  const { message, problems, stack, ...rest } = diagnostics;
  const reasons = [message, problems].flat().filter(Boolean).map(asText);
  const fields = Object.entries(rest).flatMap(([key, value]) => {
    if (key === 'expected' || key === 'actual') return `${key}: ${describeValue(value)}`;
    return value === undefined ? [] : `${key}: ${asText(value)}`;
  });
  const frames = [stack].flat().filter(Boolean).map(asText);
  const where = place ? formatTrace(place) : '';
  if (where && !frames.some((frame) => frame.includes(where))) frames.unshift(`at ${where}`);
  return [...reasons, ...fields, ...frames].join('\n');
}

function failure(type: string, message: string, text: string): NonNullable<TestCase['failure']> {
  return { type, message: legalText(message, LONGEST_NAME), text: legalText(text, LONGEST_TEXT) };
}

function asText(value: unknown): string {
  return typeof value === 'string' ? value : describeValue(value);
}
