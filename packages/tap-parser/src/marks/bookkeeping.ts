interface Habit {
  /** Comments that nobody else writes, and so show the producer. */
  telling?: RegExp;
  /** Comments that anyone might write. They count only once the producer has shown itself. */
  common?: RegExp;
}

/** `totals` stands for all who sum up at the end: tape, zora, mocha, AVA, QUnit, node:test, cmocka. */
export type Producer =
  'totals' | 'tape' | 'nodeTap' | 'perl' | 'sharness' | 'tappy' | 'glib' | 'bats' | 'kernel';

const HABITS: Record<Producer, Habit> = {
  totals: {
    telling: /^tests +\d+$/,
    common:
      /^(?:(?:suites|pass|fail|skip|skipped|todo|cancelled|duration_ms) +[\d.]+|ok|(?:not )?ok - \S+)$/,
  },
  tape: { common: /^SKIP / },
  nodeTap: { telling: /^\{ total: \d|^time=[\d.]+m?s$/ },
  perl: {
    telling:
      /^(?:Looks like (?:you (?:failed|planned) \d|your test (?:exited|died))|Tests were run but no plan |No tests run!|Seeded srand with )/,
  },
  sharness: {
    telling: /^(?:failed|passed all|still have|fixed) .{1,50} (?:test\(s\)|known breakage)/,
  },
  tappy: { telling: /^TAP results for / },
  glib: { telling: /^random seed: R02S/, common: /^(?:Start|End) of \S+ tests$/ },
  bats: { telling: /^bats warning: Executed \d/ },
  kernel: {
    telling: /^(?:\S+: pass:\d+ fail:\d|timeout set to \d+$)/,
    common: /^(?:module|selftests): /,
  },
};

const PRODUCERS = Object.entries(HABITS) as [Producer, Habit][];

export function isPerlSummary(comment: string): boolean {
  return HABITS.perl.telling?.test(comment) === true;
}

/** Knows the comments that a producer writes on its own account, and that explain no test. */
export class Bookkeeping {
  readonly #shown = new Set<Producer>();

  /** Something other than a comment has shown the producer. */
  expect(producer: Producer): void {
    this.#shown.add(producer);
  }

  /** Whose bookkeeping the comment is, if anyone's. */
  producerOf(comment: string): Producer | undefined {
    for (const [producer, { telling, common }] of PRODUCERS) {
      if (telling?.test(comment)) this.#shown.add(producer);
      else if (!this.#shown.has(producer) || !common?.test(comment)) continue;
      return producer;
    }
    return undefined;
  }
}
