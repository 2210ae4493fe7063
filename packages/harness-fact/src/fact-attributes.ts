import type { PlanTuple, ProblemKind, Shard } from '@testwire/events';
import type { Tally } from './tally.js';

/** What the first and the last fact of a log say. */
export interface LogMark {
  /** On the first: the version of the format. */
  version?: number | undefined;
  /** On the first: the log is a whole run, whose top-level subtests are files. */
  files?: boolean | undefined;
  /** On the first of a run: its headings, bookkeeping and echoes are marked, so a reader adds none. */
  marked?: boolean | undefined;
  shard?: Shard | undefined;
  /** On the first, if lean lines follow: their key. A stored log has none. */
  lean?: string | undefined;
  /** On the last. */
  end?: boolean | undefined;
}

/** What part a fact has in a report of many files or packages. A `ReportWriter` sets it. */
export interface ReportMark {
  /** On the first fact. */
  start?: boolean | undefined;
  /** On the facts that open and close a top-level subtest which is a file. */
  file?: boolean | undefined;
  /** On the fact that closes a file, in milliseconds since the epoch. */
  startedAt?: number | undefined;
  /** On a line of the stream that is no part of the report. */
  stray?: boolean | undefined;
}

/** The stored attributes of a fact. */
export abstract class FactAttributes {
  /** When the fact was made, in seconds since the epoch. */
  declare stamp: number;
  /** 0 at the top level, also for the fact that closes a subtest there; -1 for a file's result. */
  declare nested: number;
  /** Whether to show it even in a report that is not verbose. */
  declare diagnostics: boolean;
  declare causesFail: boolean;
  declare incrementsCount: boolean;
  /** Whether to keep it from people. It still counts for the verdict. */
  declare hide: boolean;
  declare setsPlan: PlanTuple | undefined;
  /** The id of the subtest around it. */
  declare inSubtest: string | undefined;
  /** The id of the subtest that it closes. */
  declare isSubtest: string | undefined;
  /** The exit code, if it ended the file. Any but 0 is a failure. */
  declare terminate: number | undefined;
  /** Its test number. In a stream of facts, those that are no test have the latest one. */
  declare number: number | undefined;
  /** The name of the file whose launch it marks. */
  declare start: string | undefined;
  /** Truthy if it came from a test event: a flag, plain data or the event. See `toEvent`. */
  declare event: unknown;
  /** What the parser objects to. It is a warning unless `causesFail` is set. */
  declare parseError: string | undefined;
  /** Its `parseError` concerns the plan, and so is one of a result's `planErrors`. */
  declare isPlanError: boolean | undefined;
  /** The kind of problem that it is, if it fails. By default `plan` for a plan error, else `parse`. */
  declare problemKind: ProblemKind | undefined;
  /** A raw line of the program's, without its line end. */
  declare output: string | undefined;
  /** The encoding of what follows. */
  declare encoding: string | undefined;
  /** The format that the parser has just recognised: `TAP` or `EventStream`. */
  declare parserSelect: string | undefined;
  /** The line that it was read from. */
  declare parsedFromString: string | undefined;
  declare parsedFromHandle: 'STDOUT' | 'STDERR' | undefined;
  /** The number of that line in standard output, from 1. */
  declare lineNumber: number | undefined;
  /** The result of the file or the subtest that it closes. After a trip as JSON, plain data. */
  declare result: { name: string } | undefined;
  /** It is a failure that a todo or a skip around it excuses. */
  declare overrideFail: boolean | undefined;
  /**
   * On a plan read from TAP: which of its level's documents it belongs to, from 1. It counts the
   * tests of the documents before it too, and so replaces their plans.
   */
  declare document: number | undefined;
  /** The likely reason why its level misses its plan. */
  declare hint: string | undefined;
  /** The counts of the sender's level, when its events alone do not add up to them. */
  declare tally: Tally | undefined;
  /** What keeps its program from exiting, now that no test is left to run. */
  declare keptAliveBy: string[] | undefined;
  /** Marks the first or the last fact of a log. */
  declare log: LogMark | undefined;
  declare report: ReportMark | undefined;

  // A parser makes a fact for each test, so only the attributes that those have take room.
  // A field with an initialiser, or a private one, would keep V8 from inlining this.
  constructor(stamp: number) {
    this.stamp = stamp;
    this.nested = 0;
    this.diagnostics = false;
    this.causesFail = false;
    this.incrementsCount = false;
    this.hide = false;
    this.number = undefined;
    this.inSubtest = undefined;
    this.isSubtest = undefined;
    this.event = undefined;
    this.parsedFromString = undefined;
    this.parsedFromHandle = undefined;
    this.lineNumber = undefined;
    this.setsPlan = undefined;
    this.terminate = undefined;
  }

  abstract get summary(): string;
  abstract set summary(summary: string | undefined);
}

/** Any attributes of a fact. Keys that are not known are kept too. */
export type FactFields = { [Key in keyof FactAttributes]?: FactAttributes[Key] | undefined } & {
  [key: string]: unknown;
};
