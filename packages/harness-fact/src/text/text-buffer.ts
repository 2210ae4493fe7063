const MOST_PIECES = 1024;

/** Collects text. Its memory follows the length of the text, however small the pieces are. */
export class TextBuffer {
  length = 0;
  #joined = '';
  #pieces: string[] = [];

  append(piece: string): void {
    this.length += piece.length;
    if (this.#pieces.push(piece) < MOST_PIECES) return;
    this.#joined += this.#pieces.join('');
    this.#pieces = [];
  }

  toString(): string {
    return this.#joined + this.#pieces.join('');
  }
}
