import { relative, sep } from 'node:path';
import { styleText } from 'node:util';
import { PrintStreamer, printable } from '@testwire/formatter';
import type { FilterKind, Prompt } from './keyboard.js';
import type { WatchedTest } from './watched-test.js';

const KEYS = 'Waiting for changes. Keys: a all, f failed, t filter tests, p filter files, q quit';
const QUESTIONS: Record<FilterKind, string> = {
  name: 'Test name pattern (empty for all): ',
  file: 'Part of a file name (empty for all): ',
};
const ERASE = '\r\x1b[K';
const MOST_NAMED = 5;

export type Filters = Record<FilterKind, string>;

export interface Status {
  tests: readonly WatchedTest[];
  filters: Filters;
  /** The latest run failed, or could not start, for a reason that is no file's. */
  hasProblem: boolean;
}

/** The lines that watch mode adds around the reports. */
export class StatusView {
  readonly #streamer = new PrintStreamer();
  /** Standard output is left to a report that is meant for a program. */
  destination: 'out' | 'err' = 'out';
  /** In milliseconds since the epoch. */
  printedAt = 0;
  /** The outputs named since the latest run began. One of them may hold the very line that names it. */
  readonly #noted = new Set<string>();
  #isPrompting = false;

  get isClosed(): boolean {
    return this.#streamer.isClosed;
  }

  announce(count: number, total: number, changed: readonly string[]): void {
    this.#noted.clear();
    const part = count === total ? files(count) : `${count} of ${files(total)}`;
    const cause = changed.length > 0 ? ` after a change to ${listed(changed.map(shown))}` : '';
    this.#write(`\n${this.#paint('bold', `Running ${part}${cause}`)}\n`);
  }

  note(text: string): void {
    this.#write(`${this.#paint('dim', text)}\n`);
  }

  noteOutputs(paths: readonly string[]): void {
    const names = paths.map(shown).filter((name) => !this.#noted.has(name));
    for (const name of names) this.#noted.add(name);
    if (names.length > 0)
      this.note(`Taken for the tests' own output, so nothing is rerun: ${listed(names)}`);
  }

  /** Speaks of every file, whichever of them the report above it covers. */
  show(status: Status): void {
    const { name, file } = status.filters;
    const filters = [name && `tests that match "${name}"`, file && `files with "${file}"`];
    const filter = filters.filter(Boolean).join(' in ');
    const filterLine = filter && `${this.#paint('yellow', `Only ${printable(filter)}`)}\n`;
    this.#write(`\n${this.#paint(...verdictOf(status))}\n${filterLine}`);
    this.note(KEYS);
  }

  /** Draws the prompt, or with none takes it away. */
  showPrompt(prompt: Prompt | undefined): void {
    if (prompt && this.#stream.isTTY) {
      const line = [...(QUESTIONS[prompt.kind] + printable(prompt.typed))];
      this.#write(ERASE + line.slice(1 - (this.#stream.columns || 80)).join(''));
    } else if (prompt && !this.#isPrompting) this.#write(QUESTIONS[prompt.kind]);
    else if (!prompt && this.#isPrompting) this.#write(this.#stream.isTTY ? ERASE : '\n');
    this.#isPrompting = prompt !== undefined;
  }

  get #stream(): NodeJS.WriteStream {
    return this.destination === 'out' ? process.stdout : process.stderr;
  }

  #paint(format: Format, text: string): string {
    return styleText(format, text, { stream: this.#stream });
  }

  #write(text: string): void {
    this.#streamer.write(this.destination, text);
    this.#streamer.flush();
    this.printedAt = Date.now();
  }
}

type Format = 'bold' | 'dim' | 'red' | 'green' | 'yellow';

function verdictOf({ tests, filters, hasProblem }: Status): [Format, string] {
  const failing = tests.filter((test) => test.isFailing).map((test) => test.name);
  const stale = tests.filter((test) => test.isStale && !test.isFailing).length;
  const rest = stale > 0 ? `; ${files(stale)} yet to run` : '';
  if (failing.length > 0)
    return [
      'red',
      `Failing, ${failing.length} of ${files(tests.length)}: ${listed(failing)}${rest}`,
    ];
  if (hasProblem) return ['red', `Not passing, for the reason above${rest}`];
  if (stale > 0) return ['yellow', `No failure so far${rest}`];
  return filters.name ? ['yellow', 'No failure under the filter'] : ['green', 'All files pass'];
}

const files = (count: number): string => (count === 1 ? '1 file' : `${count} files`);
const shown = (path: string): string => relative('.', path).replaceAll(sep, '/');

function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return printable(names.slice(0, MOST_NAMED).join(', ')) + more;
}
