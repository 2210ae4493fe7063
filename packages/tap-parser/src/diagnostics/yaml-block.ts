import { PARSER_LIMITS, TextBuffer } from '@testwire/harness-fact';
import { LimitError } from '../limits.js';
import type { Line } from '../tap/line.js';
import { checkAliases, LOOSE_BREAK } from './parse-yaml.js';

/** What a further block of one test counts for, since even an empty one takes memory. */
const BLOCK_SIZE = 200;
const DURATION = 'duration_ms: ';
const OPENS_STRING = /^\w+: "/;

/** The lines between `---` and `...`, delimited by their indentation and not yet parsed. */
export class YamlBlock {
  isClosed = false;
  /** node:test gives every point a block for its time, which is not worth a parse. */
  durationMs: number | undefined;
  /** Our own TAP marks a throw or a timeout, which must be known without a parse. */
  isTestError = false;
  /** Vitest starts a block with `error:`, and its quoted strings run on at any indentation. */
  hasLooseStrings = false;
  readonly indent: number;
  /** Space at the end of a line is data, unless an editor has put it on every line. */
  readonly #keepsSpace: boolean;
  /** Of this block and the earlier ones of its test. */
  #size: number;
  #text: TextBuffer | undefined;
  #isInString = false;

  constructor({ indent, raw, whole }: Line, earlier?: YamlBlock) {
    this.indent = indent;
    this.#keepsSpace = raw.length === whole.length;
    this.#size = earlier ? earlier.#size : 0;
    if (earlier) this.#grow(BLOCK_SIZE);
  }

  /** Undefined if the block holds nothing but a time. */
  get text(): string | undefined {
    return this.#text?.toString();
  }

  get isEmpty(): boolean {
    return this.#text === undefined;
  }

  /** Returns false if the line is outside the block. */
  read({ raw, whole, text, indent }: Line): boolean {
    const isEntry = indent === this.indent;
    // A string that ends in a backslash looks unfinished, until the next entry comes.
    if (this.#isInString && isEntry && OPENS_STRING.test(text)) {
      this.#isInString = false;
      this.#append('', true);
    }
    if (isEntry && text === '...') this.close();
    else if (this.#isInString) {
      this.#isInString = !endsString(text);
      this.#append(LOOSE_BREAK + (this.#keepsSpace ? raw : whole), !this.#isInString);
    } else if (indent < this.indent && text !== '') return false;
    else if (!isEntry || !this.#readRoutine(text)) {
      this.hasLooseStrings ||= this.isEmpty && text === 'error:' && indent % 4 === 0;
      this.#isInString = this.hasLooseStrings && OPENS_STRING.test(text) && !endsString(text);
      const space = this.#keepsSpace && text !== '' ? raw.slice(whole.length) : '';
      // An indentation of tabs has fewer characters than columns.
      const start = Math.min(this.indent, whole.length - text.length);
      this.#append(whole.slice(start) + space, !this.#isInString);
    }
    return true;
  }

  close(): void {
    this.isClosed = true;
    if (this.#text) checkAliases(this.#text.toString());
  }

  #readRoutine(text: string): boolean {
    if (text === 'isTestError: true') {
      this.isTestError = true;
      return true;
    }
    if (text === "type: 'test'" || text === "type: 'suite'") return this.durationMs !== undefined;
    const duration = text.startsWith(DURATION) ? Number(text.slice(DURATION.length)) : Number.NaN;
    if (duration >= 0) this.durationMs = duration;
    return duration >= 0;
  }

  #append(text: string, endsLine: boolean): void {
    this.#grow(text.length + 1);
    this.#text ??= new TextBuffer();
    this.#text.append(endsLine ? `${text}\n` : text);
  }

  #grow(size: number): void {
    this.#size += size;
    if (this.#size <= PARSER_LIMITS.text) return;
    this.#text = undefined;
    throw new LimitError('the YAML block is longer than the limit of 16 MiB');
  }
}

function endsString(text: string): boolean {
  return text.endsWith('"') && !text.endsWith('\\"') && !/^\w+: "$/.test(text);
}
