import { type FileOutcome, messageOf, type Problem } from '@testwire/events';
import type { PostTarget, Whereabouts } from '@testwire/harness-fact';
import type { DecodingOptions, Stream } from '../read/detecting-parser.js';
import { type Chunk, FactsMark } from './facts-mark.js';
import { FilePipeline } from './file-pipeline.js';
import { OutputOrder } from './output-order.js';

/** A program that prints without end would otherwise fill the disk before its timeout. */
const MOST_GIB = 4;
/** After so long a silence, nothing more is expected to explain the last test. */
const SILENCE_MS = 900;

/** The output of one attempt at a file, from its pipes to its outcome. */
export class AttemptOutput {
  /** Why no more of it can be taken, if that is so. */
  overflow: string | undefined;
  /** Whether the program itself sends facts. */
  isFacts = false;
  readonly #name: string;
  readonly #decoding: DecodingOptions;
  readonly #order = new OutputOrder((stream, bytes) => this.#read(stream, bytes));
  readonly #onRead: () => void;
  #pipeline: FilePipeline;
  /** Set while a Node program may yet turn out to speak facts, and so to have printed no TAP. */
  #mark: FactsMark | undefined;
  #bytes = 0;
  #readAt = 0;

  constructor(name: string, decoding: DecodingOptions, onRead: () => void) {
    this.#name = name;
    this.#decoding = decoding;
    this.#onRead = onRead;
    this.#pipeline = new FilePipeline(name, decoding);
  }

  /** This can turn false again, when what looked like TAP proves to be a program's plain output. */
  get hasBailed(): boolean {
    return this.#pipeline.hasBailed;
  }

  get hasGivenUp(): boolean {
    return this.overflow !== undefined || this.#pipeline.parser.hasGivenUp;
  }

  get mayBeFacts(): boolean {
    return this.#mark !== undefined;
  }

  /** The facts with which Testwire opens and closes a run are not the program's own words. */
  get hasPrinted(): boolean {
    return this.isFacts ? !this.isTestless || this.#pipeline.hasRemarks : this.#bytes > 0;
  }

  /** It has printed no test, no plan and no bail-out. */
  get isTestless(): boolean {
    return !this.#pipeline.hasTests && !this.hasBailed;
  }

  get isAtFront(): boolean {
    return this.#pipeline.spool === undefined;
  }

  get whereabouts(): Whereabouts {
    if (performance.now() - this.#readAt > SILENCE_MS) this.flush();
    return this.#pipeline.whereabouts;
  }

  /** Says that the process `pid` has been invited to send facts. */
  expectFactsOf(pid: number): void {
    this.#mark = new FactsMark(pid);
  }

  /** Takes a program that may yet send facts for one that does. */
  assumeFacts(): void {
    if (this.#mark) this.#restartAsFacts(this.#mark.takePrinted());
  }

  write(stream: Stream, bytes: Buffer): void {
    this.#order.add(stream, bytes);
    const goesFirst = stream === 'stderr' && this.#pipeline.parser.explainsTests(bytes);
    if (goesFirst) this.#order.releaseStderr();
  }

  /** What has been posted cannot be taken back, so from here on the output is what it seems. */
  moveToFront(target: PostTarget): void {
    this.#mark = undefined;
    this.#pipeline.moveToFront(target);
  }

  /** Posts what waits only for the program to print more. */
  flush(): void {
    this.#pipeline.parser.flush();
    this.#pipeline.cut.flush();
  }

  end(stop: Problem | undefined): void {
    this.#order.release();
    this.#pipeline.end(
      stop ?? (this.overflow ? { kind: 'stopped', message: this.overflow } : undefined),
    );
  }

  conclude(known: Partial<FileOutcome>): FileOutcome {
    const cut = `printed ${Math.ceil(this.#bytes / 2 ** 20)} MiB; the middle of its output is cut`;
    const warnings = [...(known.warnings ?? []), ...(this.#pipeline.cut.hasCut ? [cut] : [])];
    return this.#pipeline.conclude({ ...known, warnings });
  }

  discard(): void {
    this.#pipeline.spool?.clear();
  }

  #read(stream: Stream, bytes: Buffer): void {
    if (this.hasGivenUp) return;
    const printed = this.#mark?.find(stream, bytes);
    if (printed) this.#restartAsFacts(printed);
    else this.#pipeline.parser.write(bytes, stream);
    this.#bytes += bytes.length;
    this.#readAt = performance.now();
    const { spool } = this.#pipeline;
    if (spool?.error) this.overflow = `its output cannot be kept: ${messageOf(spool.error)}`;
    else if (Math.max(this.#bytes, spool?.size ?? 0) > MOST_GIB * 2 ** 30)
      this.overflow = `printed more than the limit of ${MOST_GIB} GiB`;
    this.#onRead();
  }

  #restartAsFacts(printed: Chunk[]): void {
    this.discard();
    this.#mark = undefined;
    this.isFacts = true;
    this.#pipeline = new FilePipeline(this.#name, { ...this.#decoding, facts: true });
    for (const [stream, bytes] of printed) this.#pipeline.parser.write(bytes, stream);
  }
}
