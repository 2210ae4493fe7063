/** The lines of `text` between its blank ends, one at a time: there may be millions. */
export function* linesOf(text: string): Generator<string> {
  const whole = text.replace(/^[\r\n]+/, '').trimEnd();
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = whole.indexOf('\n', start);
    const line = whole.slice(start, end < 0 ? undefined : end);
    yield line.endsWith('\r') ? line.slice(0, -1) : line;
  }
}
