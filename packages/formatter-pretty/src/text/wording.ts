import { safeLine } from '@testwire/failure-view';

/** `todo`, or `todo: the reason`. */
export function withReason(word: string, reason: string | undefined): string {
  return typeof reason === 'string' && reason ? `${word}: ${safeLine(reason)}` : word;
}
