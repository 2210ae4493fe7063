import { HeadAndTail } from '@testwire/formatter';
import { FACT_PREFIX } from '@testwire/harness-fact';
import type { Stream } from '../read/detecting-parser.js';

export type Chunk = [stream: Stream, bytes: Buffer];

/** In bytes: of the start of what a program prints before its first fact, and again of the end. */
const KEPT = 1024 * 1024;
const CUT: Chunk = ['stdout', Buffer.from('\n… (the output is cut here)\n')];

/**
 * Watches for the fact by which `@testwire/tools` says that the program itself speaks facts. It
 * holds the process id, so facts that a program passes on from another do not silence its TAP.
 */
export class FactsMark {
  readonly #mark: Buffer;
  readonly #printed = new HeadAndTail<Chunk>({ head: KEPT, tail: KEPT });
  #tail: Buffer = Buffer.alloc(0);

  constructor(pid: number) {
    this.#mark = Buffer.from(`${FACT_PREFIX} {"hide":1,"sender":${pid}}`);
  }

  /** If these bytes complete the mark, returns all the output so far, none of which was TAP. */
  find(stream: Stream, bytes: Buffer): Chunk[] | undefined {
    // A small buffer takes more memory than its bytes.
    this.#printed.add([stream, bytes], bytes.length + 100);
    if (stream !== 'stdout') return undefined;
    const text = Buffer.concat([this.#tail, bytes]);
    this.#tail = text.subarray(-this.#mark.length);
    return text.includes(this.#mark) ? this.takePrinted() : undefined;
  }

  takePrinted(): Chunk[] {
    const { head, cut, tail } = this.#printed.take();
    return [...head, ...(cut > 0 ? [CUT] : []), ...tail];
  }
}
