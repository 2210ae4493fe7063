import { HeadAndTail } from '@testwire/formatter';

/** In characters, as is the next. */
const KEPT_AT_EACH_END = 512 * 1024;
const PIECE = 16 * 1024;

/** What a test, a package or a build has printed, less the middle if that is very much. */
export class KeptOutput {
  // Most tests print a line or two, and a great many may be open at once, so this stays small.
  #latest = '';
  #earlier: HeadAndTail<string> | undefined;

  add(text: string): void {
    this.#latest += text;
    if (this.#latest.length >= PIECE) this.#store();
  }

  /** Leaves nothing behind. */
  take(): string {
    const latest = this.#latest;
    this.#latest = '';
    if (!this.#earlier) return latest;
    const { head, tail, cut } = this.#earlier.take();
    const gap = cut > 0 ? `\n… ${cut} characters of output are left out …\n` : '';
    return head.join('') + gap + tail.join('') + latest;
  }

  #store(): void {
    this.#earlier ??= new HeadAndTail({ head: KEPT_AT_EACH_END, tail: KEPT_AT_EACH_END });
    for (let at = 0; at < this.#latest.length; at += PIECE) {
      const piece = this.#latest.slice(at, at + PIECE);
      this.#earlier.add(piece, piece.length);
    }
    this.#latest = '';
  }
}
