import { safeLine } from '@testwire/failure-view';

export function duration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** `todo`, or `todo: the reason`. */
export function withReason(word: string, reason: string | undefined): string {
  return typeof reason === 'string' && reason ? `${word}: ${safeLine(reason)}` : word;
}
