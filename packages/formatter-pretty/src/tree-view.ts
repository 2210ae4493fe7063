import { durationText, safeLine, unnamedTitle } from '@testwire/failure-view';
import { linesOf, type ResultEvent, type SubtestStartEvent } from '@testwire/formatter';
import { wrap } from './text/layout.js';
import type { Format, Style } from './text/style.js';
import { withReason } from './text/wording.js';

/** A test that takes less is not worth a time. */
const SLOW_MS = 100;

interface Branch {
  name: string;
  isTodo: boolean;
  isShown: boolean;
  isTest?: boolean;
  /** A line inside has told why it failed. */
  hasError?: boolean;
}

/** Every test and every line of output of one file, written as it comes. */
export class TreeView {
  readonly #print: (lines: string[]) => void;
  readonly #style: Style;
  readonly #branches: Branch[] = [];

  constructor(print: (lines: string[]) => void, style: Style) {
    this.#print = print;
    this.#style = style;
  }

  /** The name waits for the first line inside, since an empty subtest needs only its result. */
  startSubtest({ name, todo }: SubtestStartEvent): void {
    this.#branches.push({ name, isTodo: todo !== undefined || this.#isInTodo(), isShown: false });
  }

  /** Says that the open subtest is a test in its own right. */
  markAsTest(): void {
    const branch = this.#branches.at(-1);
    if (branch) branch.isTest = !branch.hasError;
  }

  /** The result gets a line if it tells more than the lines inside have. */
  endSubtest(result: ResultEvent, number: number | undefined): void {
    const { name = '', isShown, isTest } = this.#branches.pop() ?? {};
    const isRenamed = Boolean(result.name) && result.name !== name;
    if (number !== undefined && (!isShown || isTest || isRenamed || result.isTodo || result.isSkip))
      this.addTest(result, number, result.name || name);
  }

  addTest(result: ResultEvent, number: number, name: string | undefined = result.name): void {
    const branch = this.#branches.at(-1);
    if (branch && result.isTestError) branch.hasError = true;
    const [mark, color, remark] = this.#looksOf(result);
    const { durationMs = 0 } = result;
    const aside = [remark, durationMs >= SLOW_MS && durationText(durationMs)]
      .filter(Boolean)
      .join(', ');
    const title = safeLine(
      name || unnamedTitle(`test ${number}`, result.diagnostics, result.trace),
    );
    this.#line(mark, color, aside ? `${title} (${aside})` : title, mark === '✓' ? [] : [color]);
  }

  addText(text: string): void {
    if (text.trim()) for (const line of linesOf(text)) this.#line('│', 'dim', safeLine(line));
  }

  #isInTodo(): boolean {
    return this.#branches.at(-1)?.isTodo ?? false;
  }

  #looksOf(result: ResultEvent): [mark: string, color: Format, remark?: string] {
    if (result.isSkip) return ['-', 'yellow', withReason('skipped', result.skip)];
    if (result.isTodo) {
      const todo = withReason('todo', result.todo);
      return result.pass ? ['!', 'cyan', `passes, but is marked ${todo}`] : ['○', 'cyan', todo];
    }
    if (result.pass) return ['✓', 'green'];
    return this.#isInTodo() ? ['○', 'cyan'] : ['✗', 'red'];
  }

  #line(mark: string, color: Format, text: string, format: Format[] = [color]): void {
    for (const [depth, branch] of this.#branches.entries()) {
      if (!branch.isShown) this.#printAt(depth, '▸', 'dim', safeLine(branch.name || 'subtest'), []);
      branch.isShown = true;
    }
    this.#printAt(this.#branches.length, mark, color, text, format);
  }

  #printAt(depth: number, mark: string, color: Format, text: string, format: Format[]): void {
    const { columns, paint } = this.#style;
    const indent = '  '.repeat(depth + 1);
    const lines = wrap(text, Math.max(20, columns - indent.length - 2)).map(
      (line, index) => `${indent}${index === 0 ? paint(color, mark) : ' '} ${paint(format, line)}`,
    );
    this.#print(lines);
  }
}
