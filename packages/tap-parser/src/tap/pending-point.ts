import type { Fact } from '@testwire/harness-fact';
import type { FactEmitter } from '../fact-emitter.js';
import type { Point } from './point.js';
import type { SubtestStack } from './subtest-stack.js';

/** Past either, the lines that wait are sent, so that memory stays flat. */
const MOST_LINES = 1000;
const MOST_CHARACTERS = 1024 * 1024;
const LONGEST_HELD = 10_000;

interface Waiting {
  /** Undefined once a flush has sent it. The entry stays, so that later lines are read as without. */
  fact: Fact | undefined;
  /** Set if the line may explain a point that is yet to come. */
  note?: { text: string; indent: number } | undefined;
}

/** The latest point, whose diagnostics may still follow, and the lines that wait behind it. */
export class PendingPoint {
  point: Point | undefined;
  readonly #out: FactEmitter;
  readonly #subtests: SubtestStack;
  #waiting: Waiting[] = [];
  #characters = 0;
  #stderr: Fact[] = [];
  /** A brace alone on its line: the start of a subtest, or of something that a test printed. */
  #brace: Waiting | undefined;

  constructor(out: FactEmitter, subtests: SubtestStack) {
    this.#out = out;
    this.#subtests = subtests;
  }

  /** Whether no line has come since the point. */
  get isFresh(): boolean {
    return this.#waiting.length === 0;
  }

  /** Sends `fact` once all before it has gone. With a `note`, it waits for the next point. */
  add(fact: Fact, note?: Waiting['note']): void {
    const isFull = this.#wait(fact, note);
    if (isFull && this.point?.openBlock) this.#sendWaiting();
    else if (isFull) this.release();
  }

  /** Like `add`, but however many such facts come, they never change how the TAP is read. */
  addStderr(fact: Fact, followsPoint: boolean): void {
    const waits = followsPoint || this.point?.isSent === false;
    if (waits && this.#stderr.length < MOST_LINES && fact.summary.length < LONGEST_HELD) {
      this.#stderr.push(fact);
      return;
    }
    this.#sendStderr();
    this.#out.send(fact);
  }

  addBrace(fact: Fact): void {
    this.add(fact);
    this.#brace = this.#waiting.at(-1);
  }

  /** Sends everything, now that a line at `depth` has shown that the point is complete. */
  release(depth = 0): void {
    const { point } = this;
    this.point = undefined;
    if (point && this.#opensBrace(point, depth)) this.#subtests.openBrace(point);
    else if (point && !point.isSent) this.#subtests.addPoint(point);
    this.#sendWaiting();
    this.#sendStderr();
  }

  /** Makes `next` the latest point. If it fails, it takes the lines that were kept for it. */
  hold(next: Point): void {
    for (const { fact, note } of this.#waiting) {
      if (note && note.indent >= next.indent && next.takesNotes) next.addNote(note.text);
      else if (fact) this.#out.send(fact);
    }
    this.#clear();
    this.point = next;
  }

  /** Like `release`, but lines that may explain the coming point go on waiting. */
  releasePoint(depth: number): void {
    if (this.point) this.release(depth);
  }

  /** Sends what it safely can. A point that is sent stays here, to take the lines that are its own. */
  flush(): void {
    const { point } = this;
    if (point && !point.isSent && !this.#endsInBrace && this.#subtests.isSettled(point)) {
      point.isSent = true;
      this.#subtests.addPoint(point);
    }
    if (point?.isSent !== false) this.#flushWaiting();
    this.#sendStderr();
  }

  /** Sends a line that would have been part of the point, had that not been sent. */
  addLate(fact: Fact): void {
    this.#flushWaiting();
    this.#out.send(fact);
  }

  get #endsInBrace(): boolean {
    return this.#brace !== undefined && this.#brace === this.#waiting.at(-1);
  }

  #flushWaiting(): void {
    for (const entry of this.#endsInBrace ? this.#waiting.slice(0, -1) : this.#waiting) {
      if (entry.fact) this.#out.send(entry.fact);
      entry.fact = undefined;
    }
  }

  #opensBrace(point: Point, depth: number): boolean {
    const closesSubtest = point.hasClosedSubtest || point.depth < this.#subtests.depth;
    if (depth <= point.depth || closesSubtest) return false;
    if (this.#endsInBrace) this.#waiting.pop();
    else if (point.asParent) point.result = point.asParent;
    else return false;
    if (point.isSent) this.#sendWaiting();
    return true;
  }

  /** Returns whether too much is waiting now. */
  #wait(fact: Fact, note: Waiting['note']): boolean {
    if (!this.point && !note && this.#waiting.length === 0) {
      this.#out.send(fact);
      return false;
    }
    this.#characters += fact.parsedFromString?.length ?? 0;
    return this.#waiting.push({ fact, note }) > MOST_LINES || this.#characters > MOST_CHARACTERS;
  }

  #sendStderr(): void {
    if (this.#stderr.length === 0) return;
    for (const fact of this.#stderr) this.#out.send(fact);
    this.#stderr = [];
  }

  #sendWaiting(): void {
    for (const { fact } of this.#waiting) if (fact) this.#out.send(fact);
    this.#clear();
  }

  #clear(): void {
    if (this.#waiting.length === 0) return;
    this.#waiting = [];
    this.#characters = 0;
    this.#brace = undefined;
  }
}
