const HEADER = /^([A-Za-z_$][\w$]*)(?: \[\w+\])?(?:: |\n|$)/;

/**
 * Splits the text that opens a stack, as in `TypeError: failed`. For an error that has come from
 * another process, it may be all that is left of the class.
 */
export function splitHeader(text: string): { name: string | undefined; message: string } {
  const [header = '', name] = HEADER.exec(text) ?? [];
  return { name, message: text.slice(header.length) };
}
