import {
  type Failure,
  type FinishedFile,
  type FinishedRun,
  type FinishedTest,
  type Problem,
  RunFormatter,
} from '@testwire/formatter';
import { codeBlock } from './code.js';
import { explain } from './explain.js';
import { Section } from './section.js';

const LAST_ERROR_LINES = 20;

/** Writes one Markdown summary, at the end of the run. */
export class MarkdownFormatter extends RunFormatter {
  // With the lines around them, these stay under the 65,536 characters of a GitHub comment.
  readonly #failures = new Section('Failures', 28_000);
  readonly #flaky = new Section('Passed only on a retry', 6000);

  /** A crash comes before the failures, so that they cannot crowd it out. */
  override beforeTests({ name, ok, problems, stderr }: FinishedFile): void {
    if (ok || problems.length === 0) return;
    this.#failures.add([name], blocksOf(messagesOf(problems), stderr.slice(-LAST_ERROR_LINES)));
  }

  override onFailure(failure: Failure, test: FinishedTest): void {
    this.#failures.add([test.file, ...test.path], explain(failure));
  }

  override onFile({ name, flaky, attempts }: FinishedFile): void {
    const earlier = attempts.flatMap((it) => [...it.failures, ...messagesOf(it.problems)]);
    if (flaky) this.#flaky.add([name], blocksOf(earlier));
  }

  override onRun({ ok, problems, counts, fileCounts, durationMs }: FinishedRun): void {
    const { passed, failed, todo, skipped } = counts;
    const files = Object.values(fileCounts).reduce((sum, count) => sum + count);
    const cells = [passed, failed, todo, skipped, files, `${(durationMs / 1000).toFixed(1)} s`];
    const table = [
      '| Passed | Failed | Todo | Skipped | Files | Time |',
      '|--:|--:|--:|--:|--:|--:|',
      `| ${cells.join(' | ')} |`,
    ];
    const blocks = [
      // Only the run's verdict counts: it can fail without one failing test.
      ok ? '## ✅ Tests passed' : '## ❌ Tests failed',
      table.join('\n'),
      ...blocksOf(messagesOf(problems)),
      ...this.#failures.blocks,
      ...this.#flaky.blocks,
    ];
    this.write('out', `${blocks.join('\n\n')}\n`);
  }
}

function messagesOf(problems: Problem[]): string[] {
  return problems.map(({ message }) => message);
}

function blocksOf(...texts: string[][]): string[] {
  return texts.filter((lines) => lines.length > 0).map((lines) => codeBlock(lines.join('\n')));
}
