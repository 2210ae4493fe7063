import type { Problem } from '@testwire/events';
import { Fact, FileJudge } from '@testwire/harness-fact';
import type { RunWriter } from '@testwire/test-state';
import { LogReplay } from './log-replay.js';
import type { MergedReports } from './merged-reports.js';
import { isSurelyTap, unreadResults } from './mixed-formats.js';
import { reportFormatOn } from './report-decoders.js';
import { ReportReplay } from './report-replay.js';

/** In facts and in characters: how much noise, such as npm's banner, may precede a stored run. */
const MOST_EARLY_FACTS = 1000;
const MOST_EARLY_TEXT = 1024 * 1024;

/** Posts one input as a file or, if it is a stored run or a report, as the files that it holds. */
export class SavedStream {
  /** The stored runs in it. They may follow one another, as after `cat`. */
  readonly logs: LogReplay[] = [];
  hasTests = false;
  readonly #writer: RunWriter;
  readonly #name: string;
  readonly #reports: MergedReports;
  #file: FileJudge | undefined;
  #report: ReportReplay | undefined;
  #early: Fact[] = [];
  #earlyText = 0;
  #hasUnreadResults = false;

  constructor(writer: RunWriter, name: string, reports: MergedReports) {
    this.#writer = writer;
    this.#name = name;
    this.#reports = reports;
  }

  accept(fact: Fact): void {
    // The result that closes a file is no test.
    this.hasTests ||= fact.incrementsCount && (fact.nested > 0 || !(this.#log ?? fact.report));
    if (fact.output !== undefined && (this.#log?.hasEnded ?? this.#file)) this.#checkOutput(fact);
    if (this.#file) this.#file.accept(fact);
    else if (this.#report) this.#report.accept(fact);
    else if (fact.log?.files || (this.#log && fact.log?.version)) this.#openLog(fact);
    else if (this.#log) this.#log.accept(fact);
    else if (fact.report?.start) this.#openReport();
    else if (!this.#keepsWaiting(fact)) this.#openFile();
  }

  /** `problem` says why the input could not be read to its end. */
  end(problem?: Problem): void {
    const log = this.#log;
    log?.end();
    if (this.#report) this.#report.end(problem);
    else if (!log) (this.#file ?? this.#openFile()).end({ problems: problem ? [problem] : [] });
    else if (problem) log.fail(problem.kind, problem.message);
  }

  get #log(): LogReplay | undefined {
    return this.logs.at(-1);
  }

  /**
   * Finds results in another format, as after `cat`. A program may print anything, so its TAP only
   * gets a warning. What stands before or after a stored run is from none of its programs.
   */
  #checkOutput({ output = '', parsedFromString = output, lineNumber }: Fact): void {
    if (this.#hasUnreadResults || parsedFromString !== output) return;
    const log = this.#log;
    const format = reportFormatOn(output) ?? (log && isSurelyTap(output) ? 'TAP' : undefined);
    if (!format) return;
    this.#hasUnreadResults = true;
    const parseError = unreadResults(format);
    if (log) log.fail('parse', `output line ${lineNumber}: ${parseError}`);
    else this.#file?.accept(new Fact({ parseError, lineNumber }));
  }

  #keepsWaiting(fact: Fact): boolean {
    this.#earlyText += fact.parsedFromString?.length ?? 0;
    const isFull = this.#early.push(fact) > MOST_EARLY_FACTS || this.#earlyText > MOST_EARLY_TEXT;
    return (
      !isFull && !fact.log && fact.parserSelect !== 'TAP' && !fact.incrementsCount && !fact.nested
    );
  }

  #openFile(): FileJudge {
    const file = new FileJudge(this.#name, { target: this.#writer });
    this.#file = file;
    for (const fact of this.#early.splice(0)) file.accept(fact);
    return file;
  }

  #openReport(): void {
    this.#report = new ReportReplay(this.#writer, this.#name, this.#reports);
    for (const fact of this.#early.splice(0)) this.#report.accept(fact);
  }

  #openLog({ log: mark }: Fact): void {
    this.#log?.end();
    const log = new LogReplay(this.#writer, this.#name, { shard: mark?.shard });
    this.logs.push(log);
    for (const fact of this.#early.splice(0)) {
      this.#checkOutput(fact);
      log.accept(fact);
    }
  }
}
