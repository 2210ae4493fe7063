import { AbortEvent, SetPlanEvent, SubtestStartEvent } from '@testwire/events';
import type { FactEmitter } from '../fact-emitter.js';
import { DEEPEST_NESTING } from '../limits.js';
import { isEcho } from '../marks/echo.js';
import { copyOfStart } from '../text/copy-of-start.js';
import type { Dialect } from './dialect.js';
import { hintFor } from './hint-for.js';
import type { PerlReports } from './perl-reports.js';
import type { Point } from './point.js';
import { TapLevel } from './tap-level.js';

/** The open subtests of a TAP stream. A subtest opens with its first line that means something. */
export class SubtestStack {
  readonly #out: FactEmitter;
  readonly #dialect: Dialect;
  readonly #reports: PerlReports;
  #innermost = new TapLevel(false);
  readonly #levels = [this.#innermost];
  /** The names that `# Subtest` comments have given to the levels that may open next, in order. */
  readonly #names: (string | undefined)[] = [];

  constructor(out: FactEmitter, dialect: Dialect, reports: PerlReports) {
    this.#out = out;
    this.#dialect = dialect;
    this.#reports = reports;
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
    if (below < 0 || depth > DEEPEST_NESTING) return;
    const isInside = below > 0 && this.#names[below - 1] === undefined;
    this.#names[isInside ? below - 1 : below] = copyOfStart(name);
  }

  openBrace(parent: Point): void {
    const { name, todo } = parent.result;
    this.#forgetNames();
    this.#open(new SubtestStartEvent({ name, todo }), parent);
  }

  isBraceOpen(depth: number): boolean {
    return this.#levels[depth + 1]?.parent !== undefined;
  }

  /** Returns false if no brace is open at `depth`. */
  closeBrace(depth: number): boolean {
    const parent = this.#levels[depth + 1]?.parent;
    if (parent) this.#closeWith(parent);
    return parent !== undefined;
  }

  addPoint(point: Point): void {
    if (point.depth < this.depth && !this.closeBrace(point.depth)) this.#closeWith(point);
    else this.#count(point, false);
  }

  addPlan(depth: number, count: number, skip: string | undefined): void {
    const out = this.#out;
    const level = this.at(depth);
    if (level.plan) {
      out.planProblem(`a second plan; the first is on line ${level.plan.lineNumber}`);
      return;
    }
    this.#leaveTo(depth);
    level.plan = { count, lineNumber: out.lineNumber, isTrailing: level.count > 0 };
    this.#sendPlan(level, count, skip);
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
    const level = this.#innermost;
    if (level.shortfall) this.#out.planProblem(level.shortfall);
    level.nextDocument();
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
    this.#out.open(start, parent);
    this.#innermost = new TapLevel(this.#innermost.isStrict, parent);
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
      if (parent) this.#out.unfinished(`the brace on line ${parent.lineNumber} is never closed`);
      this.#conclude();
      this.#pop();
      if (parent) this.#count(parent, true);
      else this.#out.close();
    }
  }

  #closeWith(point: Point): void {
    this.#leaveTo(point.depth + 1);
    this.#conclude();
    this.#pop();
    this.#count(point, true);
  }

  #conclude(): void {
    const level = this.#innermost;
    const mayLackPlan =
      this.depth > 0 && (level.count === 0 || this.#dialect.nestedPlansAreOptional);
    if (!level.plan && mayLackPlan) {
      this.#sendPlan(level, level.count);
      return;
    }
    if (level.document > 1 && level.shortfall) this.#out.planProblem(level.shortfall);
    if (level.isComplete) return;
    const last = level.lastPoint;
    const hint = level.hint ?? (last && hintFor(last.line ?? '', last.lineNumber));
    if (hint) this.#out.send(this.#out.fact({ hint }));
  }

  #count(point: Point, closes: boolean): void {
    const level = this.#innermost;
    this.#reports.explain(point);
    const result = point.finish();
    const { headings, holdsFailure } = this.#out;
    if (headings && headings.areUsed === undefined)
      headings.decide(this.#dialect.isTapeOrZora(point));
    if (closes && holdsFailure && isEcho(result.diagnostics?.message ?? point.notes))
      result.isEcho = true;
    if (result.number) result.number += level.offset;
    level.count++;
    level.lastPoint = point.isLong ? undefined : point;
    this.#forgetNames();
    const fact = this.#out.eventFact(result, point);
    fact.number ??= level.offset + level.count;
    if (closes) this.#out.close(fact);
    else this.#out.send(fact);

    if (!level.plan?.isTrailing) return;
    level.plan.isTrailing = false;
    this.#out.planProblem(
      `a test follows the closing plan on line ${level.plan.lineNumber}`,
      point,
    );
  }

  #sendPlan({ offset, document }: TapLevel, count: number, skip?: string): void {
    const plan = new SetPlanEvent({ count: offset + count, skip: offset === 0 && skip });
    const fact = this.#out.eventFact(plan);
    fact.document = document;
    this.#out.send(fact);
  }

  #forgetNames(): void {
    while (this.#names.length > 0) this.#names.pop();
  }
}
