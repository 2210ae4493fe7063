import type { Fact } from '@testwire/harness-fact';
import { isPerlSummary } from '../marks/bookkeeping.js';
import type { Point } from './point.js';
import { unescapeText } from './point-line.js';

/** In characters, of all the reports that wait. */
const MOST_KEPT = 1024 * 1024;
/** What a line counts for besides its text, since a short one takes memory too. */
const LINE_COST = 50;
const HEADING = /^( *)# +Failed test(?: '(.*?)'?| at .+)?$/s;
const COMMENT = /^ *#(?: |$)/;
/** A heading, or an unfinished line that may become one. */
const MAY_START = /Failed test|(?:^|\n)(?: +| *#[^\n]*)$/;
/** Inside a todo, the report is on standard output. */
const OWN_REPORT = /^ *Failed (?:\(TODO\) )?test\b/m;

interface Report {
  /** The indentation and the name of its test. */
  key: string;
  margin: string;
  lines: Fact[];
}

/**
 * Test::More and Test2 explain a failure on standard error, which may be read ahead of the TAP.
 * Each report waits here for the next failing point of its name and indentation.
 */
export class PerlReports {
  /** Those that no point has taken, in order. */
  readonly #waiting = new Set<Report>();
  readonly #byKey = new Map<string, Report[]>();
  /** The one that further lines belong to. */
  #open: Report | undefined;
  /** The key of a point that a flush has sent before its report came. */
  #missed: string | undefined;
  #size = 0;

  /** Whether this text of standard error may start a report or go on with one. */
  wants(text: string): boolean {
    return this.#open !== undefined || MAY_START.test(text);
  }

  /** Returns whether it keeps this line of standard error. */
  offer(fact: Fact): boolean {
    const line = fact.summary;
    const isComment = this.#size + line.length <= MOST_KEPT && COMMENT.test(line);
    const [, indent, name = ''] = (isComment && HEADING.exec(line)) || [];
    if (indent !== undefined) this.#start(indent, unescapeText(name));
    else if (!isComment || !this.#continues(fact)) this.#open = undefined;
    if (!this.#open) return false;
    this.#open.lines.push(fact);
    this.#size += sizeOf(fact);
    return true;
  }

  /** Gives the point its report, if that has come. */
  explain(point: Point): void {
    this.#missed = undefined;
    if (this.#waiting.size === 0 && !point.isSent) return;
    if (!point.result.isFail || !point.takesNotes || OWN_REPORT.test(point.notes ?? '')) return;
    const key = keyOf(point.indent, point.result.name ?? '');
    if (!this.#byKey.has(key) && point.isSent) this.#missed = key;
    for (const fact of this.#take(key)) point.addReport(noteOf(fact));
  }

  /** Gives up on the oldest reports until `fact` fits, and returns their lines. */
  makeRoomFor(fact: Fact): Fact[] {
    const given: Fact[][] = [];
    for (const report of this.#waiting) {
      if (report === this.#open || this.#size + sizeOf(fact) <= MOST_KEPT) break;
      given.push(this.#take(report.key));
    }
    return given.flat();
  }

  /** Gives up on every report, and returns their lines. */
  takeAll(): Fact[] {
    return [...this.#waiting].flatMap(({ key }) => this.#take(key));
  }

  #continues(fact: Fact): boolean {
    const margin = this.#open?.margin;
    return margin !== undefined && fact.summary.startsWith(margin) && !isPerlSummary(noteOf(fact));
  }

  #start(indent: string, name: string): void {
    const key = keyOf(indent.length, name);
    if (key === this.#missed) {
      this.#open = this.#missed = undefined;
      return;
    }
    this.#open = { key, margin: `${indent}#`, lines: [] };
    this.#waiting.add(this.#open);
    const reports = this.#byKey.get(key) ?? [];
    reports.push(this.#open);
    this.#byKey.set(key, reports);
  }

  /** The lines of the oldest report for `key`, which is then forgotten. */
  #take(key: string): Fact[] {
    const reports = this.#byKey.get(key);
    const report = reports?.shift();
    if (!report) return [];
    if (reports?.length === 0) this.#byKey.delete(key);
    if (report === this.#open) this.#open = undefined;
    this.#waiting.delete(report);
    for (const fact of report.lines) this.#size -= sizeOf(fact);
    return report.lines;
  }
}

const keyOf = (indent: number, name: string): string => `${indent} ${name}`;

const sizeOf = ({ summary }: Fact): number => summary.length + LINE_COST;

const noteOf = ({ summary }: Fact): string => summary.replace(COMMENT, '');
