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

export const OUTCOMES = ['failed', 'flaky', 'passed', 'skipped', 'todo'] as const;

/** As in `1 failed, 12 passed`. It is empty if all are 0. */
export function countsText(counts: Partial<Record<(typeof OUTCOMES)[number], number>>): string {
  return OUTCOMES.flatMap((outcome) => {
    const count = counts[outcome];
    return count ? `${numberText(count)} ${outcome}` : [];
  }).join(', ');
}
