import type { ResultEvent } from '@testwire/events';
import { TextBuffer } from '@testwire/harness-fact';
import { attachDiagnostics } from '../diagnostics/attach-diagnostics.js';
import { YamlBlock } from '../diagnostics/yaml-block.js';
import type { Origin } from '../fact-emitter.js';
import { copyOfStart, LONG_LINE } from '../text/copy-of-start.js';
import type { Line } from './line.js';
import { isStructural } from './line-syntax.js';

/** In characters. What a failing test prints beyond this is ordinary output. */
const MOST_NOTES = 1024 * 1024;

/** A test point, and the diagnostics that have followed it so far. */
export class Point implements Origin {
  result: ResultEvent;
  readonly line: string | undefined;
  readonly lineNumber: number;
  readonly indent: number;
  readonly depth: number;
  /** The result as it reads if a brace on its line, or on the next, opens a subtest. */
  asParent: ResultEvent | undefined;
  /** The YAML block whose lines are being read. */
  openBlock: YamlBlock | undefined;
  /** Whether a flush has sent its result, so that what follows can no longer be attached. */
  isSent = false;
  /** Whether it was sent as the result of the subtest before it. */
  hasClosedSubtest = false;
  #hasRawText = false;
  #blocks: YamlBlock[] | undefined;
  #notes: TextBuffer | undefined;
  #report = '';

  constructor(result: ResultEvent, origin: Origin, indent: number, depth: number) {
    this.result = result;
    this.line = origin.line;
    this.lineNumber = origin.lineNumber;
    this.indent = indent;
    this.depth = depth;
  }

  get isLong(): boolean {
    return (this.line?.length ?? 0) > LONG_LINE;
  }

  /** Text belongs to a failing point, unless YAML has explained it: tape then names the next test. */
  get takesNotes(): boolean {
    return !this.result.pass && !this.#blocks && (this.#notes?.length ?? 0) < MOST_NOTES;
  }

  get yaml(): string | undefined {
    return this.#blocks?.[0]?.text;
  }

  get notes(): string | undefined {
    return this.#report + (this.#notes ?? '') || undefined;
  }

  addNote(text: string): void {
    this.#notes ??= new TextBuffer();
    this.#notes.append(`${text}\n`);
  }

  /** Adds a line of what Perl said on standard error, which it did before any other note. */
  addReport(text: string): void {
    this.#report += `${text}\n`;
  }

  /** Takes `line` if it is part of the point's YAML, or of raw text under it. */
  absorb(line: Line): boolean {
    const block = this.openBlock;
    if (!block) {
      if (line.indent <= this.indent && line.text !== '') return false;
      const startsBlock = line.text === '---' && !this.#hasRawText;
      return startsBlock ? this.#startBlock(line) : this.#absorbText(line);
    }
    // Vitest starts the block of a further error without ending the last.
    if (line.text === '---' && line.indent === block.indent) {
      block.close();
      return this.#startBlock(line);
    }
    const isInside = block.read(line);
    // Noise may land in the middle of a block, but TAP ends one that lacks its `...`.
    if (!isInside && isStructural(line.text)) block.close();
    if (block.isClosed) this.openBlock = undefined;
    return isInside;
  }

  /** The result, with all that belongs to it. */
  finish(): ResultEvent {
    if (this.isLong) copyShortTexts(this.result);
    if (this.#blocks || this.#notes || this.#report) {
      attachDiagnostics(this.result, this.#blocks ?? [], this.notes);
    }
    return this.result;
  }

  #startBlock(opening: Line): true {
    this.openBlock = new YamlBlock(opening, this.#blocks?.at(-1));
    if (this.#blocks) this.#blocks.push(this.openBlock);
    else this.#blocks = [this.openBlock];
    return true;
  }

  /** mocha explains a failure in raw text that is indented by 2, whatever that text looks like. */
  #absorbText({ text, indent }: Line): boolean {
    if (!this.takesNotes) return false;
    const margin = indent - this.indent - 2;
    this.#hasRawText ||=
      margin === 0 && text !== '' && !text.startsWith('#') && !text.startsWith('KTAP ');
    if (!this.#hasRawText || (text !== '' && margin < 0)) return false;
    this.addNote(text && ' '.repeat(margin) + text);
    return true;
  }
}

/** Formatters cut a long text, but keep a short one as it is. */
function copyShortTexts(result: ResultEvent): void {
  for (const key of ['name', 'todo', 'skip'] as const) {
    const text = result[key];
    if (text && text.length <= LONG_LINE) result[key] = copyOfStart(text);
  }
}
