import { type ResultEvent, shorten } from '@testwire/events';
import { JsonSpool } from '../../outputs/index.js';
import type { TestCounts, TestOutcome } from '../finished.js';

/** Why the failures in a subtest do not count. */
export interface Excuse {
  kind: 'todo' | 'skipped';
  reason: string;
}

export interface LedgerEntry<Note> {
  note: Note;
  /** The names of the subtests around it, outermost first. */
  path: readonly string[];
  excuse: Excuse | undefined;
}

/** The file itself is the outermost. */
interface OpenSubtest {
  name: string;
  headings: readonly string[];
  counts: TestCounts;
  /** Given once a note inside it is written. */
  id?: number;
}

/** What a subtest's result told that its start did not. */
interface Amendment {
  name: string;
  excuse: Excuse | undefined;
}

type Line<Note> =
  ['open', id: number, name: string, headings: readonly string[]] | ['note', Note] | ['close'];

/** Of a subtest's name or excuse, which are kept until the file ends. */
const LONGEST_KEPT = 1000;

/**
 * Counts the tests of one file, and keeps notes on them until the file has ended. Only then is it
 * known what each subtest is called, and which were todos. Notes must survive JSON.
 */
export class Ledger<Note> {
  readonly #outer: OpenSubtest[] = [];
  readonly #lines = new JsonSpool<Line<Note>>();
  readonly #amendments = new Map<number, Amendment>();
  #subtest = newSubtest('');
  #nextId = 0;

  get counts(): Readonly<TestCounts> {
    return this.#subtest.counts;
  }

  /** The number of open subtests. */
  get depth(): number {
    return this.#outer.length;
  }

  count(result: ResultEvent): void {
    this.#subtest.counts[testOutcomeOf(result)]++;
  }

  /** The note must not be changed afterwards. For a large one, give its rough size in characters. */
  note(note: Note, size?: number): void {
    if (this.#subtest.id === undefined) {
      for (const subtest of [...this.#outer, this.#subtest]) {
        if (subtest.id !== undefined) continue;
        subtest.id = this.#nextId++;
        this.#lines.add(['open', subtest.id, subtest.name, subtest.headings]);
      }
    }
    this.#lines.add(['note', note], size);
  }

  /** `headings` go before its name in a path. */
  open(name: string, headings?: readonly string[]): void {
    this.#outer.push(this.#subtest);
    this.#subtest = newSubtest(brief(name), headings);
  }

  /** Whether the tests in the open subtest tell all that its `result` does. */
  explains(result: ResultEvent): boolean {
    const { passed, failed, todo, skipped } = this.#subtest.counts;
    if (result.isFail) return failed > 0 && !hasOwnCause(result);
    if (result.isSkip) return failed + todo + skipped > 0;
    return failed + todo > 0 || (!result.isTodo && passed + skipped > 0);
  }

  /** Closes a subtest. Returns its name, and whether it is a test in its own right, yet to be counted. */
  close(result: ResultEvent): { name: string; isTest: boolean } {
    const inner = this.#subtest;
    const isTest = !this.explains(result);
    const { failed } = inner.counts;
    const name = result.name || inner.name;
    const excuse = failed > 0 && !result.isFail ? excuseOf(result) : undefined;
    if (inner.id !== undefined) {
      this.#lines.add(['close']);
      const kept = brief(name);
      if (excuse || kept !== inner.name) this.#amendments.set(inner.id, { name: kept, excuse });
    }

    this.#subtest = this.#outer.pop() ?? newSubtest('');
    const { counts } = this.#subtest;
    addCounts(counts, inner.counts);
    if (excuse) {
      counts.failed -= failed;
      counts[excuse.kind] += failed;
    }
    return { name, isTest };
  }

  /** The notes in order. They can be read once. */
  *drain(): Generator<LedgerEntry<Note>> {
    const scopes: Omit<LedgerEntry<Note>, 'note'>[] = [];
    for (const line of this.#lines.drain()) {
      const scope = scopes.at(-1);
      if (line[0] === 'close') scopes.pop();
      else if (!scope) scopes.push({ path: [], excuse: undefined });
      else if (line[0] === 'note') yield { note: line[1], path: scope.path, excuse: scope.excuse };
      else {
        const { name = line[2], excuse = scope.excuse } = this.#amendments.get(line[1]) ?? {};
        scopes.push({ path: [...scope.path, ...line[3], ...(name ? [name] : [])], excuse });
      }
    }
  }
}

export function testOutcomeOf({ isSkip, isTodo, pass }: ResultEvent): TestOutcome {
  if (isSkip) return 'skipped';
  if (isTodo) return 'todo';
  return pass ? 'passed' : 'failed';
}

export function noCounts(): TestCounts {
  return { passed: 0, failed: 0, todo: 0, skipped: 0 };
}

export function addCounts(total: TestCounts, { passed, failed, todo, skipped }: TestCounts): void {
  total.passed += passed;
  total.failed += failed;
  total.todo += todo;
  total.skipped += skipped;
}

function brief(text: string): string {
  return shorten(String(text), LONGEST_KEPT);
}

function newSubtest(name: string, headings: readonly string[] = []): OpenSubtest {
  return { name, headings, counts: noCounts() };
}

function excuseOf({ isSkip, skip, todo }: ResultEvent): Excuse {
  const reason = skip || todo;
  return {
    kind: isSkip ? 'skipped' : 'todo',
    reason: typeof reason === 'string' ? brief(reason) : '',
  };
}

function hasOwnCause({ diagnostics, isEcho }: ResultEvent): boolean {
  const { message, problems } = diagnostics ?? {};
  return Boolean(problems?.length) || (typeof message === 'string' && !isEcho);
}
