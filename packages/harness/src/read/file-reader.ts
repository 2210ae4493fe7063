import type { FileOutcome, Problem } from '@testwire/events';
import type { Attempt } from '@testwire/formatter';
import { FileJudge, type PostTarget } from '@testwire/harness-fact';
import { RunWriter } from '@testwire/test-state';
import { type DecodingOptions, DetectingParser } from './detecting-parser.js';

export interface FileReaderOptions extends DecodingOptions {
  /** The path, as it is to be shown. */
  name: string;
  /**
   * A replay state. The file is its open subtest from now until `end`, so readers of one state take
   * turns. Without one, nothing is posted anywhere, and `end` still tells how the file went.
   */
  state?: PostTarget | undefined;
  /** The stream is known to be facts, so no line before the first of them is taken for TAP. */
  facts?: boolean | undefined;
}

/** What is known of a file besides its output, in plain words: a view of its `FileOutcome`. */
export interface FileEnding {
  /** Any code but 0 fails the file, and is added to its problems. */
  exit?: number | null | undefined;
  /** A signal fails the file, and is added to its problems. */
  signal?: string | null | undefined;
  durationMs?: number | undefined;
  /**
   * Why the program could not finish, such as a timeout. It fails the file, and is listed in place
   * of all that follows from it: the signal or exit code, the missed plan, the open subtests.
   */
  stopReason?: string | undefined;
  /** Further reasons for failure. They are listed before those of the output. */
  problems?: readonly string[] | undefined;
  /** These fail nothing. */
  warnings?: readonly string[] | undefined;
  flaky?: boolean | undefined;
  attempts?: readonly Attempt[] | undefined;
}

/** How a file ended, in plain words: a view of its `FileOutcome`. */
export interface FileSummary {
  ok: boolean;
  /** The reason, if it bailed out. */
  bail: string | undefined;
  /** What went wrong, apart from failing tests. */
  problems: string[];
  /** The first 100 failing tests, each with the names of its subtests, joined by ` > `. */
  failures: string[];
  /** The subtest that was still open, or else the latest test, named in the same way. */
  lastTest: string | undefined;
}

/** Posts the output of one test program as a subtest. */
export class FileReader {
  readonly #name: string;
  readonly #writer: RunWriter | undefined;
  readonly #judge: FileJudge;
  readonly #parser: DetectingParser;

  constructor({ name, state, ...options }: FileReaderOptions) {
    // An unknown encoding throws here, before anything is posted.
    this.#parser = new DetectingParser({
      ...options,
      isProgramOutput: true,
      onFact: (fact) => this.#judge?.accept(fact),
    });
    this.#name = name;
    this.#writer = state && new RunWriter(state);
    // Nobody sees the lines in which a running program sends its facts.
    this.#judge = new FileJudge(name, { target: this.#writer, lineNumbers: !options.facts });
  }

  /** Whether the stream has failed by passing a limit. Further input is ignored. */
  get hasGivenUp(): boolean {
    return this.#parser.hasGivenUp;
  }

  write(chunk: Uint8Array | string, stream: 'stdout' | 'stderr' = 'stdout'): void {
    this.#parser.write(chunk, stream);
  }

  /** Posts the file's result. If a handler has thrown, its error is thrown after that. */
  end(ending: FileEnding = {}): FileSummary {
    const { stopReason: message } = ending;
    if (message !== undefined) this.#judge.cutShort({ kind: 'stopped', message });
    this.#parser.end();
    const { ok, bail, problems, failures } = this.#judge.end(outcomeOf(this.#name, ending));
    this.#writer?.throwHandlerError();
    const { lastTest } = this.#judge;
    return { ok, bail, problems: problems.map(({ message }) => message), failures, lastTest };
  }
}

function outcomeOf(name: string, ending: FileEnding & { failures?: string[] }): FileOutcome {
  const { problems = [], warnings = [], failures = [], attempts = [], flaky = false } = ending;
  return {
    ...{ name, ok: false, flaky, failures, warnings: [...warnings], durationMs: ending.durationMs },
    ...{ exit: ending.exit ?? undefined, signal: ending.signal ?? undefined },
    problems: problems.map((message): Problem => ({ kind: 'other', message })),
    attempts: attempts.map((attempt) => outcomeOf(name, attempt)),
  };
}
