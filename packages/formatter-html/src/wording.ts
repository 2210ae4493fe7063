// Shared by the formatter and the page's script.
import type { RunData } from './page-data.js';

export function verdictOf({ ok }: RunData): string {
  return ok ? 'Passed' : 'Failed';
}

export function numberText(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${numberText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

const OUTCOMES = ['failed', 'flaky', 'passed', 'skipped', 'todo'] as const;

/** As in `1 failed, 12 passed`. It is empty if all are 0. */
export function countsText(counts: Partial<Record<(typeof OUTCOMES)[number], number>>): string {
  return OUTCOMES.flatMap((outcome) => {
    const count = counts[outcome];
    return count ? `${numberText(count)} ${outcome}` : [];
  }).join(', ');
}

export function durationText(ms: number): string {
  if (ms < 1) return '<1 ms';
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${Number((ms / 1000).toFixed(ms < 10_000 ? 2 : 1))} s`;
  const seconds = Math.round(ms / 1000);
  if (seconds < 3600) return inTwoUnits(seconds, 'min', 's');
  return inTwoUnits(Math.round(seconds / 60), 'h', 'min');
}

function inTwoUnits(count: number, large: string, small: string): string {
  const rest = count % 60;
  return `${Math.floor(count / 60)} ${large}${rest > 0 ? ` ${rest} ${small}` : ''}`;
}
