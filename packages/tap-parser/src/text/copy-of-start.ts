/** In characters. A piece of a longer line must not outlive that line as a slice of it. */
export const LONG_LINE = 65_536;

/** A copy of the start of `text`. A slice would keep the whole of its line in memory. */
export function copyOfStart(text: string): string {
  return ` ${text.slice(0, LONG_LINE)}`.slice(1);
}
