import { CommentEvent } from '@testwire/events';
import { Fact } from '@testwire/harness-fact';
import type { FactEmitter } from '../fact-emitter.js';
import { isAboutSubtest } from '../marks/echo.js';
import type { Dialect } from './dialect.js';
import { hintFor } from './hint-for.js';
import type { Line } from './line.js';
import { subtestName } from './line-syntax.js';
import type { PendingPoint } from './pending-point.js';
import type { SubtestStack } from './subtest-stack.js';

/** Reads comments and noise, and keeps those that explain a failure with their test. */
export class FreeTextReader {
  readonly #out: FactEmitter;
  readonly #dialect: Dialect;
  readonly #subtests: SubtestStack;
  readonly #pending: PendingPoint;

  constructor(out: FactEmitter, dialect: Dialect, subtests: SubtestStack, pending: PendingPoint) {
    this.#out = out;
    this.#dialect = dialect;
    this.#subtests = subtests;
    this.#pending = pending;
  }

  readComment({ text, indent }: Line): void {
    const dialect = this.#dialect;
    const depth = indent / dialect.step;
    const name = subtestName(text) ?? dialect.seeComment(messageOf(text));
    if (name !== undefined && Number.isInteger(depth)) {
      this.#pending.release(depth);
      this.#subtests.announce(depth, name);
      return;
    }

    const message = messageOf(text);
    if (this.#followsLastTest()) dialect.bookkeeping.expect('totals');
    const isBookkeeping = dialect.isBookkeeping(message);
    const { point } = this.#pending;
    const isBelow = depth >= (point?.depth ?? this.#subtests.depth) + 1;
    const mayExplain = point?.takesNotes || dialect.explainsFirst;
    const explains = mayExplain && !isBookkeeping && !this.#movesOn(message);
    if (point && explains && !isBelow && !dialect.explainsFirst) {
      dialect.seeNote(point.result, point.line ?? '', message);
      point.addNote(message);
      if (point.isSent) this.#pending.addLate(this.#out.eventFact(new CommentEvent({ message })));
      return;
    }
    if ((mayExplain || isBelow) && !point?.openBlock) this.#pending.releasePoint(Math.floor(depth));
    const isInside = isBelow && !this.#pending.point && this.#subtests.isAnnounced;
    if (isInside) this.#subtests.reach(this.#subtests.depth + 1);
    const role = isBookkeeping ? 'bookkeeping' : undefined;
    const fact = this.#out.eventFact(new CommentEvent({ message, role }));
    this.#add(fact, explains ? message : undefined, indent);
  }

  readNoise({ whole, text, indent }: Line): void {
    const out = this.#out;
    const pending = this.#pending;
    if (this.#dialect.explainsFirst && !pending.point?.openBlock) pending.releasePoint(0);
    const level = this.#subtests.at(Math.floor(indent / this.#dialect.step));
    level.hint = hintFor(text, out.lineNumber) ?? level.hint;
    this.#add(out.outputFact(whole), text, indent);

    // A failing fact must not hide behind TAP that happened to be printed before it.
    if (!level.isStrict && !Fact.fromString(text)?.causesFail) return;
    pending.release();
    out.problem(
      level.isStrict ? 'this is not TAP, and pragma +strict is on' : 'a failing fact is amid TAP',
    );
  }

  /** Whether `comment` follows a subtest that its own tests explain, and is not about it. */
  #movesOn(comment: string): boolean {
    const { point } = this.#pending;
    if (!point || this.#dialect.explainsFirst || !this.#subtests.closesFailure(point)) return false;
    return !isAboutSubtest(comment, point.notes);
  }

  #followsLastTest(): boolean {
    const { plan, count } = this.#subtests.at(0);
    const { point } = this.#pending;
    return count + Number(point?.depth === 0 && !point.isSent) === plan?.count;
  }

  #add(fact: Fact, text: string | undefined, indent: number): void {
    const mayExplain = text !== undefined && this.#dialect.explainsFirst;
    this.#pending.add(fact, mayExplain ? { text, indent } : undefined);
  }
}

function messageOf(comment: string): string {
  return comment.slice(comment.startsWith('# ') ? 2 : 1);
}
