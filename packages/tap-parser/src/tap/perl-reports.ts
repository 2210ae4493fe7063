import type { Fact } from '@testwire/harness-fact';
import type { Point } from './point.js';
import { unescapeText } from './point-line.js';

/** In characters. Reports beyond this are ordinary output. */
const MOST_KEPT = 1024 * 1024;
/** What a line counts for besides its text, since a short one takes memory too. */
const LINE_COST = 50;
const HEADING = /^( *)# +Failed test(?: '(.*?)'?| at .+)?$/s;
const COMMENT = /^ *#(?: |$)/;

/**
 * Test::More and Test2 explain a failure on standard error, which has no order with the TAP. If it
 * is read first, each report waits here for the next failing point of its name and indentation.
 */
export class PerlReports {
  /** Those that no point has taken, in order. */
  readonly #untaken = new Set<Fact[]>();
  readonly #byTest = new Map<string, Fact[][]>();
  #current: Fact[] | undefined;
  #margin = '';
  #size = 0;
  readonly #endsReport: (comment: string) => boolean;

  constructor(endsReport: (comment: string) => boolean) {
    this.#endsReport = endsReport;
  }

  /** Returns whether it keeps this line of standard error. */
  offer(fact: Fact): boolean {
    const line = fact.summary;
    const isComment = this.#size + line.length <= MOST_KEPT && COMMENT.test(line);
    const [, indent, name = ''] = (isComment && HEADING.exec(line)) || [];
    const continues = isComment && line.startsWith(this.#margin) && !this.#endsReport(noteOf(fact));
    if (indent !== undefined) this.#start(indent, unescapeText(name));
    else if (!continues) this.#current = undefined;
    if (!this.#current) return false;
    this.#current.push(fact);
    this.#size += line.length + LINE_COST;
    return true;
  }

  explain(point: Point): void {
    if (this.#untaken.size === 0 || !point.takesNotes) return;
    const report = this.#byTest.get(keyOf(point.indent, point.result.name ?? ''))?.shift();
    if (!report) return;
    this.#untaken.delete(report);
    for (const fact of report) point.addNote(noteOf(fact));
  }

  /** The lines that no point has taken. They are forgotten here. */
  takeRest(): Fact[] {
    const rest = [...this.#untaken].flat();
    this.#untaken.clear();
    return rest;
  }

  #start(indent: string, name: string): void {
    const key = keyOf(indent.length, name);
    this.#margin = `${indent}#`;
    this.#current = [];
    this.#untaken.add(this.#current);
    const reports = this.#byTest.get(key) ?? [];
    reports.push(this.#current);
    this.#byTest.set(key, reports);
  }
}

const keyOf = (indent: number, name: string): string => `${indent} ${name}`;

const noteOf = ({ summary }: Fact): string => summary.replace(COMMENT, '');
