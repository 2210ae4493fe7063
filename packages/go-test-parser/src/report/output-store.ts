import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KeptText } from '@testwire/harness-fact';

/** A test, a package, or the id of a build. */
type Owner = object | string;

/** In characters, for all owners together. */
const MOST_IN_MEMORY = 256 * 1024;

/**
 * What has been printed by each owner that is still open. Before Go 1.20 that is every subtest of
 * a test, and a `Spool` for each would take too many files, so they all share one.
 */
export class OutputStore {
  readonly #latest = new Map<Owner, string>();
  #latestSize = 0;
  /** The number of each owner's last piece in the file. */
  readonly #lastPieces = new Map<Owner, number>();
  /** By piece: the one before it that has the same owner, or else -1. */
  readonly #earlierPieces: number[] = [];
  /** By piece: the byte at which it ends. */
  readonly #ends: number[] = [];
  #file: number | undefined;
  #hasDiskFailed = false;

  add(owner: Owner, text: string): void {
    this.#latest.set(owner, (this.#latest.get(owner) ?? '') + text);
    this.#latestSize += text.length;
    if (this.#latestSize > MOST_IN_MEMORY && !this.#hasDiskFailed) this.#moveToDisk();
  }

  /** The owner's output, less the middle if it is very long. Leaves nothing behind. */
  take(owner: Owner): string {
    const pieces: number[] = [];
    for (let at = this.#lastPieces.get(owner) ?? -1; at >= 0; at = this.#earlierPieces[at] ?? -1)
      pieces.push(at);
    const latest = this.#latest.get(owner) ?? '';
    this.#lastPieces.delete(owner);
    this.#latest.delete(owner);
    this.#latestSize -= latest.length;

    const output = new KeptText();
    for (const piece of pieces.reverse()) output.append(this.#read(piece));
    output.append(latest);
    return output.toString();
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #moveToDisk(): void {
    const pieces = [...this.#latest].map(([owner, text]) => ({ owner, bytes: Buffer.from(text) }));
    try {
      this.#file ??= openNamelessFile();
      writeFileSync(this.#file, Buffer.concat(pieces.map(({ bytes }) => bytes)));
    } catch {
      this.#hasDiskFailed = true;
      return;
    }
    for (const { owner, bytes } of pieces) {
      this.#earlierPieces.push(this.#lastPieces.get(owner) ?? -1);
      this.#lastPieces.set(owner, this.#ends.length);
      this.#ends.push((this.#ends.at(-1) ?? 0) + bytes.length);
    }
    this.#latest.clear();
    this.#latestSize = 0;
  }

  #read(piece: number): string {
    const start = this.#ends[piece - 1] ?? 0;
    const bytes = Buffer.allocUnsafe((this.#ends[piece] ?? 0) - start);
    return bytes.toString('utf8', 0, readSync(this.#file as number, bytes, 0, bytes.length, start));
  }
}

/** Not even a killed process leaves it behind. */
function openNamelessFile(): number {
  const path = join(tmpdir(), `.testwire-${crypto.randomUUID()}.tmp`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
