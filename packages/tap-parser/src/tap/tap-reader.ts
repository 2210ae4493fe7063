import type { ResultEvent } from '@testwire/events';
import type { Fact } from '@testwire/harness-fact';
import type { FactEmitter } from '../fact-emitter.js';
import type { LineReader } from '../line-reader.js';
import { Dialect } from './dialect.js';
import { FreeTextReader } from './free-text-reader.js';
import { Line } from './line.js';
import { parseParent, parseStatement, type Statement, skipReason } from './line-syntax.js';
import { PendingPoint } from './pending-point.js';
import { PerlReports } from './perl-reports.js';
import { Point } from './point.js';
import { parsePoint } from './point-line.js';
import { SubtestStack } from './subtest-stack.js';

const HASH = 35;
const TAPE_VERSION = 'TAP version 13';

/** Reads the lines of TAP: it finds out what each is, and which level or test it belongs to. */
export class TapReader implements LineReader {
  /** Whether any line has been TAP, comments aside. */
  hasBegun = false;
  readonly reports: PerlReports = new PerlReports();
  readonly #out: FactEmitter;
  readonly #dialect = new Dialect();
  readonly #subtests: SubtestStack;
  readonly #pending: PendingPoint;
  readonly #freeText: FreeTextReader;
  readonly #line = new Line();
  #hasBailed = false;

  constructor(out: FactEmitter) {
    this.#out = out;
    this.#subtests = new SubtestStack(out, this.#dialect, this.reports);
    this.#pending = new PendingPoint(out, this.#subtests);
    this.#freeText = new FreeTextReader(out, this.#dialect, this.#subtests, this.#pending);
  }

  read(raw: string): void {
    const line = this.#line;
    line.load(raw, this.#dialect.unwrap(raw.trimEnd()));
    if (line.text !== '') this.#subtests.reportBrace();
    const { point } = this.#pending;
    const isAbsorbed = point?.absorb(line);
    if (line.text === '') return;

    if (isAbsorbed) {
      if (point?.isSent) this.#pending.addLate(this.#out.outputFact(line.whole));
    } else if (this.#hasBailed) this.#readAfterBail(line);
    else if (line.text.charCodeAt(0) === HASH) this.#freeText.readComment(line);
    else if (!this.#readTap(line)) this.#freeText.readNoise(line);
    this.#out.lateSubtest?.show(this.#out.outputFact(line.whole));
  }

  addStderr(fact: Fact, followsPoint: boolean): void {
    // Before the TAP begins, the oldest reports are those of the tests that come first.
    if (this.hasBegun) this.#sendAll(this.reports.makeRoomFor(fact));
    if (!this.reports.offer(fact)) this.#pending.addStderr(fact, followsPoint);
  }

  flush(): void {
    if (this.#out.lateSubtest) return;
    if (!this.#out.holdsFailure) this.#subtests.reportBrace();
    this.#pending.flush();
    const isOver = this.#hasBailed || this.#subtests.at(0).isComplete;
    if (isOver && this.#pending.point?.isSent !== false) this.#sendAll(this.reports.takeAll());
  }

  abandon(): void {
    this.#subtests.reportBrace();
    this.#pending.release();
    this.#sendAll(this.reports.takeAll());
  }

  end(): void {
    this.#subtests.reportBrace();
    const { point } = this.#pending;
    point?.openBlock?.close();
    // No name ends in a time and a brace, so the subtest was cut off before its first line.
    const isCutOff =
      point?.asParent?.durationMs !== undefined && point.result.durationMs === undefined;
    this.#pending.release(isCutOff ? Infinity : 0);
    if (!this.#hasBailed) this.#subtests.end();
    this.abandon();
    if (!this.hasBegun) this.#out.hintAtNothing();
  }

  /** Returns false if the line is no TAP, or none that can stand where it does. */
  #readTap({ text, indent }: Line): boolean {
    const depth = indent / this.#dialect.step;
    const result = parsePoint(text);
    if (result) return Number.isInteger(depth) && this.#readPoint(result, text, depth);
    if (text === '{' || text === '}') return this.#readBrace(text, depth);
    const statement = parseStatement(text);
    if (statement?.kind === 'version') this.#dialect.seeVersion(text, indent);
    // The version line may have set the step.
    const own = indent / this.#dialect.step;
    return (
      statement !== undefined && Number.isInteger(own) && this.#readStatement(statement, text, own)
    );
  }

  #readPoint(result: ResultEvent, text: string, depth: number): boolean {
    this.#begin();
    this.#pending.releasePoint(depth);
    if (!this.#subtests.reach(depth)) {
      if (result.isFail) this.#out.problem('a failing test is in a subtest after the last test');
      return false;
    }
    const point = new Point(result, this.#out, this.#line.indent, depth);
    point.asParent = parseParent(text);
    const note = this.#dialect.seePoint(result, text);
    this.#pending.hold(point);
    if (note) point.addNote(note);
    return true;
  }

  #readBrace(text: string, depth: number): boolean {
    const { point } = this.#pending;
    const follows = point?.depth === depth;
    if (text === '{') {
      if (follows) this.#pending.addBrace(this.#out.outputFact(this.#line.whole));
      return follows;
    }
    const isEmpty = follows && point.asParent !== undefined && this.#pending.isFresh;
    if (!isEmpty && !this.#subtests.isBraceOpen(depth)) return false;
    this.#pending.release(isEmpty ? Infinity : depth);
    return this.#subtests.closeBrace(depth);
  }

  #readStatement(statement: Statement, text: string, depth: number): boolean {
    const subtests = this.#subtests;
    if (statement.kind === 'bail' && this.#dialect.containsBailOut) return false;
    if (statement.kind === 'pragma' && this.#pending.point?.openBlock) return false;
    this.#begin();
    this.#pending.release(depth);
    switch (statement.kind) {
      case 'version':
        subtests.addVersion(depth);
        if (depth === 0 && text === TAPE_VERSION)
          this.#out.watchForHeadings(this.#dialect.bookkeeping);
        this.#out.send(this.#out.fact({ summary: text, event: true, hide: true }));
        return true;
      case 'bail':
        this.#hasBailed = true;
        subtests.bail(statement.reason);
        return true;
      case 'pragma':
        if (depth < subtests.depth || !subtests.reach(depth)) return false;
        if (statement.name === 'strict') subtests.at(depth).isStrict = statement.isOn;
        return true;
      case 'plan':
        return subtests.reach(depth) && this.#readPlan(statement.count, statement.comment, depth);
    }
  }

  #readPlan(count: number, comment: string | undefined, depth: number): true {
    const level = this.#subtests.at(depth);
    if (this.#dialect.seePlan(level.count === 0) && level.plan) this.#subtests.nextDocument(depth);
    // A bare `1..0` skips a file, but in a subtest it only says that nothing was asserted.
    const skipsAll = count === 0 && (depth === 0 || Boolean(comment));
    this.#subtests.addPlan(depth, count, skipsAll ? skipReason(comment ?? '') : undefined);
    return true;
  }

  /** Nothing counts after a bail-out, which node-tap prints again at each level. */
  #readAfterBail({ whole, text }: Line): void {
    if (parseStatement(text)?.kind !== 'bail') this.#out.send(this.#out.outputFact(whole));
  }

  #sendAll(facts: Fact[]): void {
    for (const fact of facts) this.#out.send(fact);
  }

  #begin(): void {
    if (this.hasBegun) return;
    this.hasBegun = true;
    this.#pending.add(this.#out.fact({ parserSelect: 'TAP' }));
  }
}
