import type { ResultEvent } from '@testwire/events';
import { JsonSpool } from '../json-spool.js';
import type { FileReport } from './file-report.js';

export interface TestCounts {
  passed: number;
  failed: number;
  todo: number;
  skipped: number;
}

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

interface Level {
  name: string;
  counts: TestCounts;
  /** Given once a note inside it is written. */
  id?: number;
}

/** What a subtest's result told that its start did not. */
interface Amendment {
  name: string;
  excuse: Excuse | undefined;
}

type Line<Note> = ['open', id: number, name: string] | ['note', Note] | ['close'];

/** Of a subtest's name or excuse, which are kept until the file ends. */
const LONGEST_KEPT = 1000;

/** What producers say on a subtest only because a test inside has failed. */
const ECHO = /^\s*(?:\d+ subtests? failed|Failed test\b|exit=\d+$)/;

/**
 * Counts the tests of one file, and keeps notes on them until the file has ended. Only then is it
 * known what each subtest is called, and which were todos. Notes must survive JSON.
 */
export class TestLedger<Note> {
  readonly #levels: Level[] = [];
  readonly #lines = new JsonSpool<Line<Note>>();
  readonly #amendments = new Map<number, Amendment>();
  #level: Level = newLevel('');
  #nextId = 0;

  get counts(): Readonly<TestCounts> {
    return this.#level.counts;
  }

  /** The number of open subtests. */
  get depth(): number {
    return this.#levels.length;
  }

  count(result: ResultEvent): void {
    const { counts } = this.#level;
    if (result.isSkip) counts.skipped++;
    else if (result.isTodo) counts.todo++;
    else if (result.pass) counts.passed++;
    else counts.failed++;
  }

  /** The note must not be changed afterwards. */
  note(note: Note): void {
    if (this.#level.id === undefined) {
      for (const level of [...this.#levels, this.#level]) {
        if (level.id !== undefined) continue;
        level.id = this.#nextId++;
        this.#lines.add(['open', level.id, level.name]);
      }
    }
    this.#lines.add(['note', note]);
  }

  open(name: string): void {
    this.#levels.push(this.#level);
    this.#level = newLevel(brief(name));
  }

  /**
   * Closes a subtest. Returns its name, and whether it is a test in its own right, yet to be
   * counted: one that holds no tests, or whose outcome is not just that of a test inside.
   */
  close(result: ResultEvent): { name: string; isTest: boolean } {
    const inner = this.#level;
    const { passed, failed, todo, skipped } = inner.counts;
    const name = result.name || inner.name;
    const excuse = failed > 0 && !result.isFail ? excuseOf(result) : undefined;
    if (inner.id !== undefined) {
      this.#lines.add(['close']);
      const kept = brief(name);
      if (excuse || kept !== inner.name) this.#amendments.set(inner.id, { name: kept, excuse });
    }

    this.#level = this.#levels.pop() ?? newLevel('');
    const { counts } = this.#level;
    counts.passed += passed;
    counts[excuse?.kind ?? 'failed'] += failed;
    counts.todo += todo;
    counts.skipped += skipped;

    return { name, isTest: tellsMore(result, inner.counts) };
  }

  /**
   * The problems of the file, but for an exit code that only reports its failing tests: 1, or in
   * Perl their number.
   */
  problemsOf({ problems, exit = 0 }: FileReport): string[] {
    const isEcho = exit > 0 && exit <= this.counts.failed;
    return isEcho ? problems.filter((problem) => problem !== `exited with code ${exit}`) : problems;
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
        scopes.push({ path: name ? [...scope.path, name] : scope.path, excuse });
      }
    }
  }
}

/** A copy of the start of a long text, since a slice would keep all of it in memory. */
function brief(text: string): string {
  return text.length > LONGEST_KEPT ? `${Buffer.from(text.slice(0, LONGEST_KEPT - 1))}…` : text;
}

function newLevel(name: string): Level {
  return { name, counts: { passed: 0, failed: 0, todo: 0, skipped: 0 } };
}

function excuseOf({ isSkip, skip, todo }: ResultEvent): Excuse {
  return { kind: isSkip ? 'skipped' : 'todo', reason: brief(skip || todo || '') };
}

function tellsMore(result: ResultEvent, { passed, failed, todo, skipped }: TestCounts): boolean {
  if (result.isFail) return failed === 0 || hasOwnCause(result);
  return failed + todo + skipped === 0 && (passed === 0 || result.isTodo || result.isSkip);
}

function hasOwnCause({ diagnostics }: ResultEvent): boolean {
  const { message, problems } = diagnostics ?? {};
  return Boolean(problems?.length) || (typeof message === 'string' && !ECHO.test(message));
}
