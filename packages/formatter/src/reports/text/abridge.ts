import { shorten } from '@testwire/events';

/** `text`, or a copy of its first `length` characters and a note of how many more it has. */
export function abridge(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = shorten(text, length, '');
  return `${start}… (${text.length - start.length} more characters)`;
}
