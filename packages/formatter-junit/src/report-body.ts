import { JsonSpool, Spool } from '@testwire/formatter';

/** GitLab refuses a report of more than 30 MB. */
const MOST_BYTES = 20_000_000;
/** For the text of failures, even if the cases alone take all the room. */
const LEAST_FOR_FAILURES = 2_000_000;
/** A text that is cut to less would be little more than the note of that. */
const SHORTEST = 120;
const BATCH_CHARACTERS = 16_384;

/** When room is short, each gets only what those before it have left. */
const RANKS = ['failure', 'evidence', 'log', 'rest'] as const;
export type Rank = (typeof RANKS)[number];

// XML has no place for these characters, so they can mark the spool.
const MARK = '\0';
const FIELD = '\x01';

/**
 * All that goes inside `testsuites`. It waits on disk until the run ends, since only then is it known
 * how much of each long text fits. The longest texts of a rank are cut first, all to one size.
 */
export class ReportBody {
  readonly #spool = new Spool();
  #batch = '';
  #bytes = 0;
  readonly #fillings = new JsonSpool<string>();
  /** For each rank, how many texts have each size in bytes. */
  readonly #sizes = RANKS.map(() => new Map<number, number>());

  write(xml: string): void {
    this.#batch += xml;
    if (this.#batch.length >= BATCH_CHARACTERS) this.#flush();
  }

  /** Escaped text that may lose its middle. With tags around it, it may be left out with them. */
  writeText(rank: Rank, text: string, before = '', after = ''): void {
    const size = Buffer.byteLength(before + text + after);
    const index = RANKS.indexOf(rank);
    const sizes = this.#sizes[index] as Map<number, number>;
    sizes.set(size, (sizes.get(size) ?? 0) + 1);
    this.#bytes -= size;
    this.write(MARK + [index, before, text, after].join(FIELD) + MARK);
  }

  /** Keeps a place for what is known only later. Returns the function that fills it, in turn. */
  reserve(): (xml: string) => void {
    this.write(MARK + MARK);
    return (xml) => {
      this.#fillings.add(xml);
      this.#bytes += Buffer.byteLength(xml);
    };
  }

  *drain(): Generator<string> {
    this.#flush();
    const limits = this.#limits();
    const fillings = this.#fillings.drain();
    let marked: string | undefined;
    for (const piece of this.#spool.drain()) {
      let xml = '';
      for (const [index, part] of piece.split(MARK).entries()) {
        if (index > 0) {
          if (marked === '') xml += fillings.next().value ?? '';
          else if (marked !== undefined) xml += this.#resolve(marked, limits);
          marked = marked === undefined ? '' : undefined;
        }
        if (marked === undefined) xml += part;
        else marked += part;
      }
      yield xml;
    }
    fillings.return(undefined);
  }

  #flush(): void {
    this.#bytes += Buffer.byteLength(this.#batch);
    this.#spool.write(this.#batch);
    this.#batch = '';
  }

  /** For each rank, the most bytes of one text. */
  #limits(): number[] {
    let room = MOST_BYTES - this.#bytes;
    return this.#sizes.map((sizes, index) => {
      const limit = limitFor(sizes, Math.max(room, index === 0 ? LEAST_FOR_FAILURES : 0));
      for (const [size, count] of sizes) room -= Math.min(size, limit) * count;
      return limit;
    });
  }

  #resolve(marked: string, limits: number[]): string {
    const [index, before = '', text = '', after = ''] = marked.split(FIELD);
    const room = (limits[Number(index)] ?? 0) - Buffer.byteLength(before + after);
    if (before && room < SHORTEST && Buffer.byteLength(text) > room) return '';
    return before + withoutMiddle(text, Math.max(room, SHORTEST)) + after;
  }
}

/** The largest size to which texts of these `sizes` can be cut, so that they fit in `room`. */
function limitFor(sizes: Map<number, number>, room: number): number {
  let left = room;
  let uncounted = [...sizes.values()].reduce((sum, count) => sum + count, 0);
  for (const [size, count] of [...sizes].sort(([a], [b]) => a - b)) {
    if (size * uncounted > left) return Math.floor(left / uncounted);
    left -= size * count;
    uncounted -= count;
  }
  return Infinity;
}

/** Escaped text in at most `most` bytes. It splits no character and no entity. */
function withoutMiddle(text: string, most: number): string {
  const size = Buffer.byteLength(text);
  if (size <= most) return text;
  const note = (cut: number): string => `\n… ${cut} bytes cut …\n`;
  const half = Math.floor((most - Buffer.byteLength(note(size))) / 2);
  const bytes = Buffer.from(text);
  const head = bytes.toString('utf8', 0, half).replace(/(?:&[#\w]*|\ufffd)$/, '');
  const tail = bytes.toString('utf8', size - half).replace(/^(?:[#\w]{0,4};|\ufffd+)/, '');
  return head + note(size - Buffer.byteLength(head + tail)) + tail;
}
