import { describeValue } from '@testwire/formatter';

/** A value as it is compared: whole, with an entry to a line and its keys in order. */
export function comparedText(value: unknown): string {
  // The common kinds need no snapshot, which would also cut a long string.
  if (typeof value === 'string')
    return `'${value.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n')}'`;
  if (typeof value === 'number' || typeof value === 'boolean')
    return Object.is(value, -0) ? '-0' : String(value);
  const text = withoutFrames(describeValue(value, { multiline: true, long: true }));
  // With a comma after the last entry too, adding one more changes only one line.
  return text.replace(/(?<![[{,])\n(?= *[\]}])/g, ',\n');
}

/** A value on one line if it fits in `room`, and otherwise with an entry to a line. */
export function valueText(value: unknown, room: number): string {
  const text = withoutFrames(describeValue(value));
  if (text.length <= room || typeof value !== 'object') return text;
  return withoutFrames(describeValue(value, { multiline: true }));
}

/** An error prints with its stack, which says nothing of its value. */
function withoutFrames(text: string): string {
  return text.replace(/\n {4,}at .*?(?=(?: \{|,)?$)/gm, '');
}
