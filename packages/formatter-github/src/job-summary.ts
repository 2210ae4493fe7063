import { safeLine } from '@testwire/failure-view';
import type { FinishedRun } from '@testwire/formatter';
import type { Finding, Findings } from './findings.js';

/** GitHub drops the whole summary of a step if it has more bytes. */
export const LARGEST_SUMMARY: number = 1024 * 1024;
/** For the line that says what is left out. */
const NOTE_ROOM = 100;

const OUTCOMES = ['passed', 'failed', 'flaky', 'todo', 'skipped'] as const;

/** The run as Markdown of at most `room` bytes, with as many of the findings as fit. */
export function jobSummary(
  run: FinishedRun,
  failures: Findings,
  flaky: Findings,
  room: number,
): string {
  // A blank line first, since the step may have written something else before.
  const head = `\n## ${run.ok ? '✅ Tests passed' : '❌ Tests failed'}\n\n${countsTable(run)}\n`;
  let left = room - NOTE_ROOM - Buffer.byteLength(head);
  if (left < 0) return '';

  const sections = [
    ...failures.foremost.map((finding) => sectionFor('❌', finding, true)),
    ...failures.others.map((finding) => sectionFor('❌', finding, false)),
    ...[...flaky.foremost, ...flaky.others].map((finding) => sectionFor('⚠️', finding, false)),
  ].filter((section) => {
    left -= Buffer.byteLength(section);
    return left >= 0;
  });
  const missing = failures.count + flaky.count - sections.length;
  return head + sections.join('') + (missing > 0 ? `${missing} more did not fit here.\n` : '');
}

function countsTable({ counts, fileCounts }: FinishedRun): string {
  const row = (label: string, of: Partial<Record<(typeof OUTCOMES)[number], number>>): string =>
    `| ${label} | ${OUTCOMES.map((outcome) => of[outcome] ?? '').join(' | ')} |\n`;
  const head = `| | ${OUTCOMES.join(' | ')} |\n| :-- |${' --: |'.repeat(OUTCOMES.length)}\n`;
  return head + row('Tests', counts) + row('Files', fileCounts);
}

/** The title stands on the line of its tags, where Markdown is not read. */
function sectionFor(mark: string, { title, text, rerun }: Finding, isOpen: boolean): string {
  const summary = `<summary>${mark} <code>${escaped(title)}</code></summary>`;
  const again = rerun ? `Run it again:\n\n${fenced(safeLine(rerun), 'sh')}` : '';
  return `<details${isOpen ? ' open' : ''}>${summary}\n\n${fenced(text, 'diff')}${again}</details>\n\n`;
}

function escaped(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The fence is longer than any run of backticks inside, so that none can close it. */
function fenced(text: string, language: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}\n\n`;
}
