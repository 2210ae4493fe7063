import type { Problem } from '@testwire/events';
import { type Fact, FileJudge } from '@testwire/harness-fact';
import type { RunWriter } from '@testwire/test-state';
import { LogReplay } from './log-replay.js';

/** In facts and in characters: how much noise, such as npm's banner, may precede a stored run. */
const MOST_EARLY_FACTS = 1000;
const MOST_EARLY_TEXT = 1024 * 1024;

/** Posts one input as a file or, if its first fact says that it is a stored run, as those files. */
export class SavedStream {
  /** The stored runs in it. They may follow one another, as after `cat`. */
  readonly logs: LogReplay[] = [];
  readonly #writer: RunWriter;
  readonly #name: string;
  #file: FileJudge | undefined;
  #early: Fact[] = [];
  #earlyText = 0;

  constructor(writer: RunWriter, name: string) {
    this.#writer = writer;
    this.#name = name;
  }

  accept(fact: Fact): void {
    if (this.#file) this.#file.accept(fact);
    else if (fact.log?.files || (this.#log && fact.log?.version)) this.#openLog(fact);
    else if (this.#log) this.#log.accept(fact);
    else if (!this.#keepsWaiting(fact)) this.#openFile();
  }

  /** `problem` says why the input could not be read to its end. */
  end(problem?: Problem): void {
    const log = this.#log;
    log?.end();
    if (!log) (this.#file ?? this.#openFile()).end({ problems: problem ? [problem] : [] });
    else if (problem) log.fail(problem.kind, problem.message);
  }

  get #log(): LogReplay | undefined {
    return this.logs.at(-1);
  }

  #keepsWaiting(fact: Fact): boolean {
    this.#earlyText += fact.parsedFromString?.length ?? 0;
    const isFull = this.#early.push(fact) > MOST_EARLY_FACTS || this.#earlyText > MOST_EARLY_TEXT;
    return (
      !isFull && !fact.log && fact.parserSelect !== 'TAP' && !fact.incrementsCount && !fact.nested
    );
  }

  #openFile(): FileJudge {
    const file = new FileJudge(this.#name, { target: this.#writer });
    this.#file = file;
    for (const fact of this.#early.splice(0)) file.accept(fact);
    return file;
  }

  #openLog({ log: mark }: Fact): void {
    this.#log?.end();
    const log = new LogReplay(this.#writer, this.#name, { shard: mark?.shard });
    this.logs.push(log);
    for (const fact of this.#early.splice(0)) log.accept(fact);
  }
}
