/**
 * `text`, or if it is longer than `length`, a copy of its start and then `mark`. Use it for a text
 * that is kept: a slice would keep the whole of a huge one in memory.
 */
export function shorten(text: string, length: number, mark = '…'): string {
  if (text.length <= length) return text;
  const splitsPair = (text.codePointAt(length - 1) ?? 0) > 0xffff;
  // Slicing a joined string makes the engine copy it first.
  return ` ${text.slice(0, splitsPair ? length - 1 : length)}`.slice(1) + mark;
}
