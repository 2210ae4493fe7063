import type { Format, Style } from './text/style.js';

type Outcome = 'failed' | 'flaky' | 'passed' | 'todo' | 'skipped';
type Counts = Partial<Record<Outcome, number>>;

const COLORS: Record<Outcome, Format> = {
  failed: 'red',
  flaky: 'yellow',
  passed: 'green',
  todo: 'cyan',
  skipped: 'yellow',
};

/** `1 failed, 2 passed`, leaving out what is 0. */
export function countsView(counts: Counts, paint: Style['paint']): string {
  const parts = Object.entries(COLORS).flatMap(([outcome, color]) => {
    const count = counts[outcome as Outcome];
    return count ? paint(color, `${count} ${outcome}`) : [];
  });
  return parts.join(', ');
}

export function colorOf(outcome: Outcome): Format {
  return COLORS[outcome];
}
