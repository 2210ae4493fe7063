import { cleanLine, titleOf } from '@testwire/failure-view';
import type { FinishedTest } from '@testwire/formatter';
import { quoted } from './text/blocks.js';
import { indented, paragraphs } from './text/layout.js';
import { narrowed, type Style } from './text/style.js';
import { withReason } from './text/wording.js';

const INDENT = '    ';

/** What a file shows only on request: its comments, and its todo and skipped tests. */
export class FileRemarks {
  readonly #comments: string[] = [];
  readonly #directives: string[] = [];

  addComment(text: string): void {
    for (const line of text.split('\n')) this.#comments.push(cleanLine(line));
  }

  addTest(test: FinishedTest): void {
    const { outcome, reason } = test;
    if (outcome === 'todo' || outcome === 'skipped')
      this.#directives.push(`${titleOf(test)} (${withReason(outcome, reason)})`);
  }

  view(style: Style): string[] {
    const inner = narrowed(style, INDENT.length);
    const comments = quoted('comments', this.#comments, inner);
    return indented(paragraphs(comments, quoted('directives', this.#directives, inner)), INDENT);
  }
}
