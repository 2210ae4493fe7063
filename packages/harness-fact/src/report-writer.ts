import {
  LogEvent,
  type Problem,
  ResultEvent,
  type ResultOptions,
  SetPlanEvent,
  SubtestStartEvent,
  type TestEvent,
} from '@testwire/events';
import { Fact } from './fact.js';
import type { ReportMark } from './fact-attributes.js';

/** What a report tells of a file or a subtest that has ended. It passes unless something says no. */
export interface GroupEnding extends Omit<ResultOptions, 'name'> {
  /** Of a file, in milliseconds since the epoch. */
  startedAt?: number | undefined;
}

/** What one test has printed. Each text may hold many lines. */
export interface TestOutput {
  stdout?: string | undefined;
  stderr?: string | undefined;
}

interface OpenGroup {
  name: string;
  id: string | undefined;
  isFile: boolean;
  count: number;
  hasFailed: boolean;
}

/**
 * Makes the facts of a report of many files or packages, for a parser that has read one. It nests
 * them, gives each level its plan, and fails each level around a failure.
 */
export class ReportWriter {
  readonly #onFact: (fact: Fact) => void;
  readonly #stamp = Date.now() / 1000;
  readonly #outer: OpenGroup[] = [];
  #level: OpenGroup = { name: '', id: undefined, isFile: false, count: 0, hasFailed: false };
  #opened = 0;
  #hasTests = false;

  /** Sends the first fact, which says that the stream is a report. */
  constructor(onFact: (fact: Fact) => void) {
    this.#onFact = onFact;
    this.#send(new Fact({ report: { start: true }, hide: true }));
  }

  /** How many files and subtests are open. */
  get depth(): number {
    return this.#outer.length;
  }

  /** Opens a file or a package. Inside anything else that is open, it is only a subtest. */
  openFile(name: string): void {
    // The name outlives its file, and as a slice it would keep all the text around it in memory.
    this.#open(` ${name}`.slice(1), this.depth === 0);
  }

  openSubtest(name: string): void {
    this.#open(name, false);
  }

  /** Closes the innermost file or subtest. */
  close(ending: GroupEnding = {}): void {
    const { startedAt, pass = true } = ending;
    const { name, id, isFile, count, hasFailed } = this.#level;
    const outer = this.#outer.at(-1);
    if (!outer) return;
    const skip = pass && !hasFailed ? ending.skip : undefined;
    this.#post(new SetPlanEvent({ count, skip: isFile && count === 0 ? skip : undefined }));
    this.#outer.pop();
    this.#level = outer;
    this.#hasTests ||= !isFile;
    // Spreading `ending` into other options would take several times as long.
    const result = new ResultEvent(ending);
    result.name = name;
    result.pass = pass && !hasFailed;
    if (!result.pass) result.skip = undefined;
    const fact = Fact.of(result, this.#stamp);
    fact.isSubtest = id;
    if (isFile) fact.report = { file: true, startedAt };
    this.#send(fact);
  }

  /** Adds a test that has no subtests, in such a way that every formatter gives it its output. */
  addTest(test: ResultOptions, { stdout, stderr }: TestOutput = {}): void {
    this.#hasTests = true;
    const result = new ResultEvent(test);
    // Loose output would go to the next test that fails.
    const isEnclosed = Boolean(stdout) && !result.isFail;
    if (isEnclosed) this.openSubtest(test.name ?? '');
    if (stdout) this.addOutput(stdout);
    if (isEnclosed) this.close({ ...test, pass: result.pass });
    else this.#post(result);
    if (!stderr) return;
    // Standard error belongs to the file as a whole, but a warning explains the failure before it.
    if (result.isFail)
      for (const message of linesOf(stderr))
        this.#post(new LogEvent({ message, level: 'warning' }));
    else this.addOutput(stderr, 'stderr');
  }

  /** Adds what the innermost file or subtest has printed. */
  addOutput(text: string, stream: 'stdout' | 'stderr' = 'stdout'): void {
    for (const line of linesOf(text)) {
      const fact = new Fact(undefined, this.#stamp);
      fact.output = line;
      if (stream === 'stderr') fact.parsedFromHandle = 'STDERR';
      this.#send(fact);
    }
  }

  /**
   * Adds a line of the stream that is no part of the report. Send each as soon as it is read, since
   * the harness looks there for the TAP of a program that only happens to print a report.
   */
  addStrayLine(output: string, lineNumber: number): void {
    this.#send(new Fact({ output, lineNumber, report: { stray: true } }, this.#stamp));
  }

  /** Fails the innermost file or subtest, or else the report, for something that is no test. */
  fail({ kind, message }: Problem, lineNumber?: number): void {
    const fields = { parseError: message, problemKind: kind, lineNumber };
    this.#send(new Fact({ ...fields, causesFail: true, diagnostics: true }, this.#stamp));
  }

  /** Tells of something that fails nothing. */
  warn(parseError: string): void {
    this.#send(new Fact({ parseError, diagnostics: true }, this.#stamp));
  }

  /** Closes all that is open. `damage` is why the input stops early, and fails the open file. */
  end(damage?: Problem, lineNumber?: number): void {
    while (this.depth > 0 && !this.#level.isFile) this.close();
    if (damage) this.fail(damage, lineNumber);
    this.close();
    if (!this.#hasTests && !this.#level.hasFailed)
      this.fail({ kind: 'empty', message: 'the report holds no test' });
    this.#post(new SetPlanEvent({ count: this.#level.count }));
  }

  #open(name: string, isFile: boolean): void {
    this.#post(new SubtestStartEvent({ name }), isFile ? { file: true } : undefined);
    this.#outer.push(this.#level);
    this.#level = { name, id: String(++this.#opened), isFile, count: 0, hasFailed: false };
  }

  #post(event: TestEvent, mark?: ReportMark): void {
    const fact = Fact.of(event, this.#stamp);
    if (mark) fact.report = mark;
    this.#send(fact);
  }

  #send(fact: Fact): void {
    const level = this.#level;
    fact.nested = this.depth;
    fact.inSubtest = level.id;
    if (fact.incrementsCount) fact.number = ++level.count;
    level.hasFailed ||= fact.causesFail;
    this.#onFact(fact);
  }
}

/** Lazily, since a text may hold millions. */
function* linesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    yield text.slice(start, text[end - 1] === '\r' ? end - 1 : end);
    start = end + 1;
  }
}
