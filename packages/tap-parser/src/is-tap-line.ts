import { startsFacts } from './facts/fact-reader.js';
import { parseStatement } from './tap/line-syntax.js';
import { parsePoint } from './tap/point-line.js';

/** Whether `line` is more than output or a comment to a `TapParser`, as a test or a plan is. */
export function isTapLine(line: string): boolean {
  const text = line.trim();
  return startsFacts(line) || (parsePoint(text) ?? parseStatement(text)) !== undefined;
}
