import { safeLine, wasRetried, withoutWorkflowCommands } from '@testwire/failure-view';
import {
  type FinishedFile,
  type FinishedRun,
  type FinishedTest,
  type FormatterOptions,
  type ProgramOutput,
  type ResultEvent,
  RunFormatter,
  realProcess,
  type SubtestStartEvent,
} from '@testwire/formatter';
import { FileDetails } from './file-details.js';
import { fileLine, fileName } from './file-line.js';
import { FileRemarks } from './file-remarks.js';
import { MOST_NAMED_FILES, summaryView } from './summary-view.js';
import { item } from './text/blocks.js';
import { type Style, styleFor } from './text/style.js';
import { TopLevel } from './top-level.js';
import { TreeView } from './tree-view.js';

export interface PrettyFormatterOptions extends FormatterOptions {
  /** Also shows every test and all output, as they come. */
  verbose?: boolean | undefined;
  /** Shows the time of each file. */
  timer?: boolean | undefined;
  /** By default, whether the streamer goes to a terminal, unless `FORCE_COLOR` or `NO_COLOR` says. */
  color?: boolean | undefined;
  /** Which files get their line and their details. All by default; the summary is always shown. */
  showFiles?: 'all' | 'failed' | 'none' | undefined;
  /** Shows the comments of each file below it. */
  showComments?: boolean | undefined;
  /** Shows the todo and the skipped tests of each file below it. */
  showDirectives?: boolean | undefined;
}

/** Presents a run to people: a line for each file with its failures below, then a summary. */
export class PrettyFormatter extends RunFormatter {
  readonly #options: PrettyFormatterOptions;
  readonly #isOnActions = Boolean(realProcess.env.GITHUB_ACTIONS);
  readonly #failedFiles: string[] = [];
  readonly #topLevel = new TopLevel();
  #style: Style;
  #isInFile = false;
  #tree: TreeView | undefined;
  #details: FileDetails | undefined;
  #remarks: FileRemarks | undefined;
  /** Whether an empty line is owed before the next one. */
  #isGapDue = false;
  #hasPrinted = false;

  constructor(options: PrettyFormatterOptions = {}) {
    super(options);
    this.#options = options;
    this.#style = styleFor(this.streamer, options.color);
  }

  override beforeTests(file: FinishedFile): void {
    const { timer = false, verbose = false, showFiles = 'all' } = this.#options;
    if (showFiles === 'none' || (showFiles === 'failed' && file.ok)) return;
    const missesPlan = file.problems.some(({ kind }) => kind === 'plan');
    const note = missesPlan ? this.#topLevel.fileNote(file.counts) : undefined;
    this.#print(fileLine(file, note, timer, this.#style));
    // The tree has shown all output already.
    this.#details = new FileDetails(file, !verbose, (lines) => this.#paragraph(lines), this.#style);
  }

  override onTest(test: FinishedTest): void {
    this.#details?.addTest(test);
    if (this.#options.showDirectives) this.#remarks?.addTest(test);
  }

  override onFile({ ok, name }: FinishedFile): void {
    this.#details?.end();
    if (this.#details && this.#remarks) this.#paragraph(this.#remarks.view(this.#style));
    this.#details = this.#tree = this.#remarks = undefined;
    this.#isInFile = false;
    if (!ok && this.#failedFiles.length < MOST_NAMED_FILES) this.#failedFiles.push(name);
  }

  override onRun(run: FinishedRun): void {
    const note = this.#topLevel.runNote(run.counts);
    this.#paragraph(summaryView(run, this.#failedFiles, note, this.#style));
  }

  override onOutput({ kind, text }: ProgramOutput): void {
    if (kind === 'heading') this.#topLevel.addHeading();
    if (kind === 'comment' && this.#options.showComments) this.#remarks?.addComment(text);
    if (this.#isInFile) this.#tree?.addText(text);
    else if (kind === 'warning' || kind === 'stdout' || kind === 'stderr')
      this.#paragraph(item('warning', safeLine(text), this.#style));
  }

  protected override wantsTest(result: ResultEvent): boolean {
    const { pass, isTodo, isSkip } = result;
    if (wasRetried(result)) return true;
    return this.#options.showDirectives ? isTodo || isSkip : pass && isTodo;
  }

  // Results and plans hold no output, so they need not go to `handleEvent`.

  handleResult(): void {}

  handleSetPlan(): void {}

  // The tree cannot wait for the end of the file, so it follows the steps of the run.

  protected override startFile(name: string): void {
    super.startFile(name);
    this.#isInFile = true;
    this.#topLevel.startFile();
    // The terminal may have been resized.
    this.#style = styleFor(this.streamer, this.#options.color);
    const { verbose, showComments, showDirectives } = this.#options;
    // The tree shows both anyway.
    if (!verbose && (showComments || showDirectives)) this.#remarks = new FileRemarks();
    if (!verbose) return;
    this.#isGapDue = true;
    this.#print([this.#style.paint('bold', fileName(name))]);
    this.#tree = new TreeView((lines) => this.#print(lines), this.#style);
  }

  protected override startSubtest(start: SubtestStartEvent): void {
    super.startSubtest(start);
    this.#topLevel.startSubtest();
    this.#tree?.startSubtest(start);
  }

  protected override addTest(result: ResultEvent, number: number): void {
    super.addTest(result, number);
    this.#topLevel.addTest();
    this.#tree?.addTest(result, number);
  }

  protected override addSubtestAsTest(result: ResultEvent, number: number, name: string): void {
    super.addSubtestAsTest(result, number, name);
    this.#tree?.markAsTest();
  }

  protected override endSubtest(result: ResultEvent, number: number | undefined): void {
    super.endSubtest(result, number);
    this.#topLevel.endSubtest(number !== undefined);
    this.#tree?.endSubtest(result, number);
  }

  #paragraph(lines: string[]): void {
    if (lines.length === 0) return;
    this.#isGapDue = true;
    this.#print(lines);
    this.#isGapDue = true;
  }

  #print(lines: string[]): void {
    const text = `${this.#isGapDue && this.#hasPrinted ? '\n' : ''}${lines.join('\n')}\n`;
    this.write('out', this.#isOnActions ? withoutWorkflowCommands(text) : text);
    this.#isGapDue = false;
    this.#hasPrinted = true;
  }
}
