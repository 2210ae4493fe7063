import { startsFacts } from '../facts/fact-reader.js';

const LONGEST_SEARCHED = 1000;
const GLUED_PLAN = /1\.\.\d+$/;
const GLUED_POINT = /(?<![\s#]|not )(?:not )?ok \d+\b/;
const CROWDED_PLAN = /^\d+\.\.\d+/;

/** Why a line that is no TAP may be the plan or the point that its level lacks. */
export function hintFor(text: string, lineNumber: number): string | undefined {
  if (startsFacts(text))
    return 'the stream holds facts, but TAP came first, so they are only output';
  if (!text.includes('..') && !text.includes('ok ')) return undefined;
  const end = text.slice(-LONGEST_SEARCHED);
  if (CROWDED_PLAN.test(text)) {
    return `output line ${lineNumber} is no plan: a plan is 1..N, and only a # comment may follow it`;
  }
  const [plan] = GLUED_PLAN.exec(end) ?? [];
  if (plan) return `output line ${lineNumber} ends in ${plan}; was a newline missing before it?`;
  const point = GLUED_POINT.exec(end);
  if (!point?.index) return undefined;
  return `output line ${lineNumber} holds "${point[0]}"; was a newline missing before it?`;
}
