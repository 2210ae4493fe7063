import type { RunDescription } from '@testwire/events';

/** The helpers and the notes of a run, each once. A list that is empty is left out. */
export function remarksOf(
  helpers: readonly string[],
  notes: readonly string[],
): Pick<RunDescription, 'helpers' | 'notes'> {
  const listed = (items: readonly string[]) => (items.length > 0 ? [...new Set(items)] : undefined);
  return { helpers: listed(helpers)?.sort(), notes: listed(notes) };
}
