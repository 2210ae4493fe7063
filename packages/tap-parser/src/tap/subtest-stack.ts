import { AbortEvent, SubtestStartEvent } from '@testwire/events';
import { PARSER_LIMITS } from '@testwire/harness-fact';
import type { FactEmitter } from '../fact-emitter.js';
import { isEcho } from '../marks/echo.js';
import { copyOfStart } from '../text/copy-of-start.js';
import type { Dialect } from './dialect.js';
import type { PerlReports } from './perl-reports.js';
import type { Point } from './point.js';
import { TapLevel } from './tap-level.js';

/** The open subtests of a TAP stream. A subtest opens with its first line that means something. */
export class SubtestStack {
  readonly #out: FactEmitter;
  readonly #dialect: Dialect;
  readonly #reports: PerlReports;
  #innermost: TapLevel;
  readonly #levels: TapLevel[];
  /** The names that `# Subtest` comments have given to the levels that may open next, in order. */
  readonly #names: (string | undefined)[] = [];
  /** A failing parent whose brace has just closed. Test2 prints its report only after that. */
  #unreported: Point | undefined;

  constructor(out: FactEmitter, dialect: Dialect, reports: PerlReports) {
    this.#out = out;
    this.#dialect = dialect;
    this.#reports = reports;
    this.#innermost = new TapLevel(out, false);
    this.#levels = [this.#innermost];
  }

  get depth(): number {
    return this.#levels.length - 1;
  }

  /** Whether a `# Subtest` comment is waiting for its subtest. */
  get isAnnounced(): boolean {
    return this.#names.length > 0;
  }

  /** The level at `depth`, or the innermost if that is not open. */
  at(depth: number): TapLevel {
    return this.#levels[depth] ?? this.#innermost;
  }

  /** Opens levels down to `depth`. Returns false if no point could close them: the plan is met. */
  reach(depth: number): boolean {
    if (depth <= this.depth) return true;
    if (this.#innermost.isComplete) return false;
    while (this.depth < depth) this.#open(new SubtestStartEvent({ name: this.#names.shift() }));
    return true;
  }

  /** A comment names the level below it; in old node-tap and KUnit it is inside the one it names. */
  announce(depth: number, name: string): void {
    const below = depth - this.depth;
    if (below < 0 || depth > PARSER_LIMITS.depth) return;
    const isInside = below > 0 && this.#names[below - 1] === undefined;
    this.#names[isInside ? below - 1 : below] = copyOfStart(name);
  }

  openBrace(parent: Point): void {
    const { name, todo } = parent.result;
    this.#forgetNames();
    if (parent.isSent) {
      this.#innermost.count--;
      this.#out.expectLateSubtest(parent.result);
    }
    this.#open(new SubtestStartEvent({ name, todo }), parent);
  }

  isBraceOpen(depth: number): boolean {
    return this.#levels[depth + 1]?.parent !== undefined;
  }

  /** Returns false if no brace is open at `depth`. */
  closeBrace(depth: number): boolean {
    const parent = this.#levels[depth + 1]?.parent;
    if (!parent) return false;
    this.#leaveFor(parent);
    this.#unreported = parent;
    if (!parent.result.isFail || parent.isSent) this.reportBrace();
    return true;
  }

  /** Sends the parent of the brace that has just closed, if that still waits. */
  reportBrace(): void {
    const parent = this.#unreported;
    if (!parent) return;
    this.#unreported = undefined;
    this.#count(parent, true);
  }

  addPoint(point: Point): void {
    if (point.depth < this.depth) {
      point.hasClosedSubtest = !this.closeBrace(point.depth);
      if (point.hasClosedSubtest) this.#leaveFor(point);
      else this.reportBrace();
    }
    this.#count(point, point.hasClosedSubtest);
  }

  /** Whether the lines after `point` can change neither its verdict nor how tests are counted. */
  isSettled(point: Point): boolean {
    if (point.asParent || point.openBlock || this.#dialect.mayYetFail(point.result)) return false;
    if (point.depth >= this.depth) return true;
    // Over a failure, the diagnostics of a subtest tell whether it is one failure more, or an echo.
    const { parent, isStrict } = this.#innermost;
    return point.depth === this.depth - 1 && !parent && !isStrict && !this.#out.holdsFailure;
  }

  /** Whether `point` is the result of the open subtest, and a test in that has failed. */
  closesFailure(point: Point): boolean {
    return point.depth < this.depth && this.#out.holdsFailure;
  }

  addPlan(depth: number, count: number, skip: string | undefined): void {
    const level = this.at(depth);
    if (level.plan) {
      this.#out.planProblem(`a second plan; the first is on output line ${level.plan.lineNumber}`);
      return;
    }
    this.#leaveTo(depth);
    level.setPlan(count, skip);
  }

  /** A version line starts another document, unless it only comes late in the first. */
  addVersion(depth: number): void {
    if (depth > this.depth) return;
    const level = this.at(depth);
    if (level.hasVersion || level.count > 0 || level.isComplete) this.nextDocument(depth);
    level.hasVersion = true;
  }

  nextDocument(depth: number): void {
    this.#leaveTo(depth);
    this.#innermost.nextDocument();
  }

  bail(reason: string): void {
    const abort = (): void => this.#out.send(this.#out.eventFact(new AbortEvent({ reason })));
    abort();
    while (this.depth > 0) {
      const { parent } = this.#innermost;
      this.#pop();
      if (!parent) this.#out.close();
      else {
        // A result keeps the abort inside its subtest.
        this.#count(parent, true);
        abort();
      }
    }
  }

  end(): void {
    // What was announced last is where the program stopped.
    if (this.isAnnounced) this.reach(this.depth + this.#names.length);
    this.#leaveTo(0);
    this.#conclude();
  }

  #open(start: SubtestStartEvent, parent?: Point): void {
    // A brace keeps the whole of its point until it closes.
    this.#out.open(
      start,
      parent,
      parent && (parent.line?.length ?? 0) + (parent.yaml?.length ?? 0),
    );
    this.#innermost = new TapLevel(this.#out, this.#innermost.isStrict, parent);
    this.#levels.push(this.#innermost);
  }

  #pop(): void {
    this.#levels.pop();
    this.#innermost = this.#levels.at(-1) ?? this.#innermost;
  }

  /** Closes the levels below `depth`, none of which got its closing line. */
  #leaveTo(depth: number): void {
    while (this.depth > depth) {
      const { parent } = this.#innermost;
      if (parent)
        this.#out.unfinished(`the brace on output line ${parent.lineNumber} is never closed`);
      this.#conclude();
      this.#pop();
      if (parent) this.#count(parent, true);
      else this.#out.close();
    }
  }

  /** Leaves the subtest that `point` is the result of. */
  #leaveFor(point: Point): void {
    this.#leaveTo(point.depth + 1);
    this.#conclude();
    this.#pop();
  }

  #conclude(): void {
    const level = this.#innermost;
    level.conclude(this.depth > 0 && (level.count === 0 || this.#dialect.nestedPlansAreOptional));
  }

  #count(point: Point, closes: boolean): void {
    this.#forgetNames();
    this.#innermost.count++;
    // A flush has sent this parent before its brace came.
    if (point.isSent && this.#out.lateSubtest) {
      this.#out.close();
      return;
    }
    this.#reports.explain(point);
    const result = point.finish();
    const { headings } = this.#out;
    if (headings?.isUndecided) headings.decide(this.#dialect.isTapeOrZora(point));
    const mayEcho = closes && this.#out.holdsFailure;
    if (mayEcho && isEcho(result.diagnostics?.message ?? point.notes)) result.isEcho = true;
    this.#innermost.sendPoint(point, closes);
  }

  #forgetNames(): void {
    while (this.#names.length > 0) this.#names.pop();
  }
}
