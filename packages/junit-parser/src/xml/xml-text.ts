import { ByteDecoder } from '@testwire/harness-fact';

/** In bytes. A declaration has ended by here. */
const LONGEST_DECLARATION = 256;
const GREATER_THAN = 0x3e;
const DECLARED = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']+)["']/;
/** A declaration that can be read byte by byte is not in UTF-16, whatever it says. */
const UNICODE = /^(?:utf|ucs|unicode)/i;
const CODE_PAGES = new Map([
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
]);

/**
 * The bytes of XML as text. A byte-order mark decides the encoding, or else a legacy encoding in
 * the declaration, or else the one that is given.
 */
export class XmlText {
  readonly #decoder: ByteDecoder;
  /** Held until the declaration has been read. */
  #start: number[] | undefined = [];
  #unknown: string | undefined;

  constructor(encoding: string | undefined) {
    this.#decoder = new ByteDecoder(encoding);
  }

  /** Says so if some bytes had no meaning in the encoding. */
  get warning(): string | undefined {
    const { hasReplaced, encoding } = this.#decoder;
    if (!hasReplaced) return undefined;
    const cause = this.#unknown ? `the encoding "${this.#unknown}" is not known, so ` : '';
    return `${cause}bytes that are not valid ${encoding.toUpperCase()} were replaced; name the right encoding with --encoding`;
  }

  /** Without `chunk`, the input has ended. */
  decode(chunk?: Uint8Array): string {
    if (!this.#start) return this.#decoder.decode(chunk);
    const held = Uint8Array.from(this.#start);
    const start = [...held, ...(chunk?.subarray(0, LONGEST_DECLARATION) ?? [])];
    if (chunk && start.length < LONGEST_DECLARATION && !start.includes(GREATER_THAN)) {
      this.#start = start;
      return '';
    }
    this.#start = undefined;
    const [, declared] = DECLARED.exec(String.fromCharCode(...start)) ?? [];
    if (declared && !UNICODE.test(declared)) this.#switchTo(declared);
    return this.#decoder.decode(held) + this.#decoder.decode(chunk);
  }

  /** Python and Java have spellings of their own, such as `latin-1` and `MS932`. */
  #switchTo(declared: string): void {
    const page = CODE_PAGES.get(declared.replace(/^(?:cp|ms)/i, '')) ?? declared;
    for (const label of [page, declared.replaceAll('_', '-'), declared.replace(/[-_]/, '')]) {
      try {
        this.#decoder.switchTo(label);
        this.#unknown = undefined;
        return;
      } catch {
        this.#unknown = declared;
      }
    }
  }
}
