import {
  formatTrace,
  OUT_ERR,
  OUT_STD,
  OUT_TODO,
  type ResultEvent,
  type TapLine,
} from '@testwire/events';
import type { Formatter } from '@testwire/formatter/base';
import { realProcess } from '@testwire/formatter/base';
import { diagnosticFields } from './diagnostic-fields.js';
import { commentLines, directive, escapeText } from './tap-text.js';
import { yamlBlock } from './yaml-block.js';

const TEST_POINT = /^(not )?ok(?: \d+)?(?= |$)/;
const HAS_DIRECTIVE = /(?<!\\)#\s*(?:todo|skip)\b/i;

/** Writes the lines of one level, and remembers what a reader will have seen of them. */
export class TapWriter {
  indent = '';
  /** The reason of the todo subtest around this level, at any distance. */
  todo: string | undefined;
  /** Nothing follows a bail-out. */
  isSilent = false;
  points = 0;
  wroteFailure = false;
  #wrotePlan = false;
  readonly #formatter: Formatter;
  readonly #useNumbers: boolean;

  constructor(formatter: Formatter, useNumbers: boolean) {
    this.#formatter = formatter;
    this.#useNumbers = useNumbers;
  }

  /** `counter` is the history's, which numbers a result that has no number of its own. */
  point(result: ResultEvent, counter: number): void {
    const { name, isSkip, isFail } = result;
    // `prove` fails a `not ok` even if it is skipped.
    const ok = result.pass || isSkip;
    let line = this.#status(ok, result.number, counter);
    if (name) line += ` - ${escapeText(name)}`;
    if (isSkip) line += directive('SKIP', result.skip);
    else if (result.isTodo) line += directive('TODO', result.todo);
    else if (isFail) line += this.#noteFailure();
    this.line(line);
    if (!ok) this.#explain(result);
  }

  /** Writes what an event's `toTap` returned. A point or a plan in it counts as this level's. */
  custom(own: TapLine[], counter: number): void {
    for (const [handle, text] of own) {
      const lines = text ? text.replace(/\n$/, '').split('\n') : [];
      if (handle === OUT_ERR) this.#lines(lines, 'err');
      else if (handle === OUT_STD || handle === OUT_TODO) {
        for (const line of lines) this.line(this.#adopt(line, counter));
      }
    }
  }

  plan(count: number, skip?: string): void {
    if (this.#wrotePlan) return;
    this.#wrotePlan = true;
    this.line(`1..${count}${skip === undefined ? '' : directive('SKIP', skip)}`);
  }

  comment(text: string, destination: 'out' | 'err' = 'out'): void {
    this.#lines(commentLines(text), destination);
  }

  line(line: string): void {
    if (!this.isSilent) this.#formatter.write('out', `${this.indent}${line}\n`);
  }

  #lines(lines: string[], destination: 'out' | 'err'): void {
    if (this.isSilent || lines.length === 0) return;
    this.#formatter.write(destination, lines.map((line) => `${this.indent}${line}\n`).join(''));
  }

  /** Counts a test point, and returns its `ok 3` or `not ok 3`. */
  #status(ok: boolean, given: number | undefined, counter: number): string {
    this.points++;
    const word = ok ? 'ok' : 'not ok';
    if (!this.#useNumbers) return word;
    if (this.todo !== undefined) return `${word} ${this.points}`;
    return `${word} ${given ?? Math.max(this.points, counter)}`;
  }

  /** Returns the end of a failing point's line: tap-parser needs a TODO at every depth of one. */
  #noteFailure(): string {
    if (this.todo !== undefined) return directive('TODO', this.todo);
    this.wroteFailure = true;
    return '';
  }

  #explain(result: ResultEvent): void {
    this.#lines(yamlBlock(diagnosticFields(result)), 'out');
    // `prove` shows only standard error unless it is verbose.
    if (result.isFail && this.todo === undefined && isUnderProve()) {
      const place = result.trace ? ` at ${formatTrace(result.trace)}` : '';
      this.comment(`Failed test '${result.summary}'${place}`, 'err');
    }
  }

  #adopt(line: string, counter: number): string {
    if (/^1\.\.\d/.test(line)) this.#wrotePlan = true;
    const [status, not] = TEST_POINT.exec(line) ?? [];
    if (status === undefined) return line;
    const point = this.#status(!not, undefined, counter) + line.slice(status.length);
    return not && !HAS_DIRECTIVE.test(line) ? point + this.#noteFailure() : point;
  }
}

function isUnderProve(): boolean {
  return Boolean(realProcess.env.HARNESS_ACTIVE || process.env?.HARNESS_ACTIVE);
}
