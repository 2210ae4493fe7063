import { dirname, resolve } from 'node:path';
import { TestwireError } from '@testwire/events';
import { statOf } from '../stat-of.js';
import { filesOf } from './files-of.js';
import type { ProveFlags } from './prove-options.js';
import type { FileRecord, State } from './state-file.js';

interface Candidate extends FileRecord {
  name: string;
  /** When the file was last changed, in seconds. */
  mtime: number;
}

interface Selector {
  where?(file: Candidate, state: State): boolean;
  /** The highest goes first. */
  rank?(file: Candidate): number;
  /** Whether a file without a verdict belongs to it. Leaving one out could hide a failure. */
  takesUnknown?: boolean;
}

const SELECTORS: Record<string, Selector> = {
  last: { where: ({ gen = 0 }, { generation }) => gen >= generation },
  failed: {
    where: ({ last_result }) => last_result !== 0,
    rank: ({ last_result = 0 }) => last_result,
    takesUnknown: true,
  },
  passed: { where: ({ last_result }) => last_result === 0 },
  all: { takesUnknown: true },
  hot: {
    where: ({ last_fail_time }) => last_fail_time !== undefined,
    rank: ({ last_fail_time = 0 }) => last_fail_time,
  },
  todo: { where: ({ last_todo = 0 }) => last_todo > 0, rank: ({ last_todo = 0 }) => last_todo },
  slow: { rank: ({ elapsed = 0 }) => elapsed },
  fast: { rank: ({ elapsed = 0 }) => -elapsed },
  new: { rank: ({ mtime }) => mtime },
  old: { rank: ({ mtime }) => -mtime },
  fresh: { where: ({ mtime }, { lastRunTime }) => mtime >= lastRunTime },
};

/** The words of `--state`, such as `failed,slow:10,save`. */
export class StateQuery {
  readonly saves: boolean;
  readonly #clauses: (Selector & { limit: number })[];

  constructor(values: readonly string[]) {
    const words = values
      .flatMap((value) => value.split(','))
      .flatMap((word) => (word === 'adrian' ? ['hot', 'all', 'save'] : word));
    this.saves = words.includes('save');
    this.#clauses = words.filter((word) => word !== 'save').map(clauseOf);
  }

  get selects(): boolean {
    return this.#clauses.length > 0;
  }

  /** Of the recorded files that still exist. A file may come more than once. */
  select(state: State): string[] {
    const candidates = [...state.records].flatMap(([name, record]) => {
      const stats = statOf(name);
      return stats?.isFile() ? { ...record, name, mtime: stats.mtimeMs / 1000 } : [];
    });
    return this.#clauses.flatMap(({ where = () => true, rank = () => 0, limit }) =>
      candidates
        .filter((file) => where(file, state))
        .sort((a, b) => rank(b) - rank(a))
        .slice(0, limit)
        .map(({ name }) => name),
    );
  }

  /** The new or renamed files in the folders of the recorded ones, if the words call for them. */
  selectUnknown({ records }: State, { ext }: ProveFlags): string[] {
    if (!this.#clauses.some(({ takesUnknown, limit }) => takesUnknown && limit === Infinity))
      return [];
    const names = [...records.keys()];
    const known = new Set(names.map((name) => resolve(name)));
    return [...new Set(names.map((name) => dirname(name)))]
      .filter((folder) => statOf(folder)?.isDirectory())
      .flatMap((folder) => filesOf(folder, { ext }))
      .filter((file) => !known.has(resolve(file)));
  }
}

function clauseOf(word: string): Selector & { limit: number } {
  const [, name = '', limit] = /^(\w+)(?::(\d+))?$/.exec(word) ?? [];
  if (Object.hasOwn(SELECTORS, name))
    return { ...SELECTORS[name], limit: Number(limit) || Infinity };
  const known = [...Object.keys(SELECTORS), 'adrian', 'save'].join(', ');
  throw new TestwireError('INVALID_OPTION', `--state has no word "${word}". It takes ${known}.`);
}
