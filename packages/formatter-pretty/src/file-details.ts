import { cleanLine, safeLine, titleOf } from '@testwire/failure-view';
import {
  type FileOutcome,
  type FinishedFile,
  type FinishedTest,
  rerunCommand,
} from '@testwire/formatter';
import { earlierFailuresView, failureView } from './failure/failure-view.js';
import { item, quoted } from './text/blocks.js';
import { indented, paragraphs, wrap } from './text/layout.js';
import { narrowed, type Style } from './text/style.js';
import { withReason } from './text/wording.js';

const INDENT = '    ';
const MOST_IN_ATTEMPT = 10;
const LONGEST_PARAGRAPH = 1000;

/** What goes under a file's line: its failures, then its problems, warnings and output. */
export class FileDetails {
  readonly #file: FinishedFile;
  readonly #showsOutput: boolean;
  /** Gets a paragraph, which may be empty. */
  readonly #print: (lines: string[]) => void;
  readonly #style: Style;
  readonly #innerStyle: Style;
  readonly #problems: string[];
  readonly #passingTodos: string[] = [];
  /** The command for the latest failures. It is shown once, below the last that it runs again. */
  #rerun: string | undefined;

  constructor(
    file: FinishedFile,
    showsOutput: boolean,
    print: (lines: string[]) => void,
    style: Style,
  ) {
    this.#file = file;
    this.#showsOutput = showsOutput;
    this.#print = print;
    this.#style = style;
    this.#innerStyle = narrowed(style, INDENT.length);
    this.#problems = file.problems.map(({ message }) => safeLine(message));
  }

  addTest(test: FinishedTest): void {
    const title = titleOf(test);
    if (test.outcome === 'failed') {
      this.#setRerun(rerunCommand(this.#file, test));
      this.#print(this.#failureBlock(title, test));
    }
    if (test.outcome === 'passed' && test.earlierFailures) {
      const reasons = indented(earlierFailuresView(test, this.#innerStyle), INDENT);
      this.#print([...this.#warning(`${title} passed on a retry`), ...reasons]);
    }
    if (test.outcome !== 'todo' || !test.pass) return;
    const text = `${title} passes, but is marked ${withReason('todo', test.reason)}`;
    if (this.#passingTodos.push(...this.#warning(text)) >= LONGEST_PARAGRAPH)
      this.#print(this.#passingTodos.splice(0));
  }

  end(): void {
    const { ok, warnings, attempts, output, loggedWarnings, stderr } = this.#file;
    const printOutput = (label: string, lines: string[]): void =>
      this.#print(indented(this.#quoted(label, lines), INDENT));

    if (this.#problems.length > 0) this.#setRerun(rerunCommand(this.#file));
    this.#print(this.#problems.flatMap((problem) => item('failure', problem, this.#style)));
    if (this.#problems.length > 0) printOutput('last output', output);
    this.#print([...this.#passingTodos, ...warnings.flatMap((it) => this.#warning(safeLine(it)))]);
    if (ok) this.#print(attempts.flatMap((attempt, index) => this.#attemptBlock(attempt, index)));
    else if (attempts.length > 0)
      this.#print(this.#warning(`all ${attempts.length + 1} attempts failed`));
    printOutput('warnings', loggedWarnings);
    printOutput('stderr', stderr);
    this.#setRerun(undefined);
  }

  /** A command is not wrapped, so that it can be pasted. */
  #setRerun(command: string | undefined): void {
    if (this.#rerun !== undefined && this.#rerun !== command)
      this.#print([`${INDENT}${this.#style.paint('dim', 'run again:')} ${safeLine(this.#rerun)}`]);
    this.#rerun = command;
  }

  #failureBlock(title: string, test: FinishedTest): string[] {
    const { failures, output } = test;
    const style = this.#innerStyle;
    const problems = failures.find((it) => it.diagnostics.problems)?.diagnostics.problems;
    const untold = (Array.isArray(problems) ? problems.map(safeLine) : []).filter(
      (own) => !this.#problems.some((problem) => problem.includes(own)),
    );
    const body = paragraphs(
      untold.flatMap((problem) => wrap(problem, style.columns)),
      ...failures.map((failure) => failureView(failure, test, style)),
      earlierFailuresView(test, style),
      this.#quoted('output', output),
    );
    return [...item('failure', title, this.#style), ...indented(body, INDENT)];
  }

  #attemptBlock({ failures, problems }: FileOutcome, index: number): string[] {
    const reasons = [...failures.map((name) => `✗ ${name}`), ...problems.map((it) => it.message)];
    const cut = reasons.length - MOST_IN_ATTEMPT;
    if (cut > 1) reasons.splice(MOST_IN_ATTEMPT, cut, `… ${cut} more lines`);
    const lines = reasons.flatMap((reason) => wrap(safeLine(reason), this.#innerStyle.columns));
    return [...this.#warning(`attempt ${index + 1} failed`), ...indented(lines, INDENT)];
  }

  #warning(text: string): string[] {
    return item('warning', text, this.#style);
  }

  #quoted(label: string, lines: string[]): string[] {
    return this.#showsOutput ? quoted(label, lines.map(cleanLine), this.#innerStyle) : [];
  }
}
