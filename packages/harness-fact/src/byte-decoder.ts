import { TestwireError } from '@testwire/events';

const NO_BYTES = new Uint8Array();
const MARKS = [
  { encoding: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
];

/**
 * Bytes to text, wherever the chunks split. A byte-order mark at the start overrules the given
 * encoding, and is no part of the text.
 */
export class ByteDecoder {
  /** Whether any bytes were invalid, and so replaced. */
  hasReplaced = false;
  #lenient: TextDecoder;
  #strict: TextDecoder;
  #isUtf8 = true;
  #isSniffing = true;
  /** The first byte of the stream, or the start of a UTF-8 character. */
  #carry: Uint8Array = NO_BYTES;

  /** Takes any label that `TextDecoder` knows, and throws for another. */
  constructor(encoding = 'utf-8') {
    [this.#lenient, this.#strict] = this.#decodersFor(encoding);
  }

  get encoding(): string {
    return this.#lenient.encoding;
  }

  /** Throws, and changes nothing, for an encoding that is not known. */
  switchTo(encoding: string): void {
    [this.#lenient, this.#strict] = this.#decodersFor(encoding);
  }

  /** Without `chunk`, the input has ended. */
  decode(chunk?: Uint8Array): string {
    const stream = chunk !== undefined;
    let bytes = concat(this.#carry, chunk ?? NO_BYTES);
    this.#carry = NO_BYTES;
    if (this.#isSniffing && stream && bytes.length < 3) {
      this.#carry = Uint8Array.from(bytes);
      return '';
    }
    if (this.#isSniffing) bytes = bytes.subarray(this.#sniff(bytes));
    if (!this.#isUtf8) {
      this.#check(bytes, stream);
      return this.#lenient.decode(bytes, { stream });
    }
    // Decoding whole characters is several times as fast as a streaming decoder is.
    const end = stream ? endOfWholeCharacters(bytes) : bytes.length;
    if (end < bytes.length) this.#carry = Uint8Array.from(bytes.subarray(end));
    const whole = bytes.subarray(0, end);
    const text = this.#lenient.decode(whole);
    if (text.includes('\ufffd')) this.#check(whole, false);
    return text;
  }

  /** Returns the length of the byte-order mark. */
  #sniff(bytes: Uint8Array): number {
    this.#isSniffing = false;
    const [first, second, third] = bytes;
    const marked = MARKS.find(({ mark }) => mark.every((byte, at) => bytes[at] === byte));
    if (marked) this.switchTo(marked.encoding);
    // Without a mark, UTF-16 shows in the zero half of an ASCII character.
    else if (this.#isUtf8 && first && second === 0 && third) this.switchTo('utf-16le');
    else if (this.#isUtf8 && first === 0 && second && third === 0) this.switchTo('utf-16be');
    return marked?.mark.length ?? 0;
  }

  #check(bytes: Uint8Array, stream: boolean): void {
    if (this.hasReplaced) return;
    try {
      this.#strict.decode(bytes, { stream });
    } catch {
      this.hasReplaced = true;
    }
  }

  #decodersFor(encoding: string): [lenient: TextDecoder, strict: TextDecoder] {
    try {
      const lenient = new TextDecoder(encoding, { ignoreBOM: true });
      this.#isUtf8 = lenient.encoding === 'utf-8';
      return [lenient, new TextDecoder(encoding, { fatal: true })];
    } catch (cause) {
      throw new TestwireError(
        'UNKNOWN_ENCODING',
        `"${encoding}" is not a known encoding. Try utf-8, utf-16le, latin1 or shift_jis.`,
        { cause },
      );
    }
  }
}

function concat(head: Uint8Array, tail: Uint8Array): Uint8Array {
  if (head.length === 0) return tail;
  const bytes = new Uint8Array(head.length + tail.length);
  bytes.set(head);
  bytes.set(tail, head.length);
  return bytes;
}

/** Leaves out a last character of several bytes, which may be unfinished. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    const byte = bytes[at] ?? 0;
    if (byte >= 0xc0) return at;
    if (byte < 0x80) break;
  }
  return bytes.length;
}
