import { SubtestStartEvent } from '@testwire/events';
import { FACT_PREFIX, FACTS_VERSION, Fact, LeanLines, type LogMark } from '@testwire/harness-fact';
import type { FactEmitter } from '../fact-emitter.js';
import { LimitError, MOST_CONTAINERS } from '../limits.js';
import type { LineReader } from '../line-reader.js';
import { Bookkeeping } from '../marks/bookkeeping.js';
import { fieldsOf } from '../marks/event-fields.js';
import { UnmarkedRun } from './unmarked-run.js';

const FORMATTER_LINE = 'T2_FORMATTER: EventStream';
const ENCODING_PREFIX = 'T2_ENCODING: ';

/** Whether `line` shows that a stream is one of facts. */
export function startsFacts(line: string): boolean {
  return (
    line.includes('T2_') &&
    (line.trimEnd().endsWith(FORMATTER_LINE) || line.startsWith(FACT_PREFIX))
  );
}

/** Whether the text opens with facts. Undefined if it is too short to tell. */
export function opensWithFacts(start: string): boolean | undefined {
  const openings = [FORMATTER_LINE, FACT_PREFIX];
  if (openings.some((opening) => start.startsWith(opening))) return true;
  return openings.some((opening) => opening.startsWith(start)) ? undefined : false;
}

/** Reads `T2_EVENT` lines, and the lean lines that they announce. Every other line is output, whatever it looks like. */
export class FactReader implements LineReader {
  /** Whether the stream is a Testwire log, which is always UTF-8 and marks its end. */
  isLog = false;
  #isInsideLog = false;
  #lean: LeanLines | undefined;
  #unmarkedRun: UnmarkedRun | undefined;
  readonly #bookkeeping = new Bookkeeping();
  readonly #out: FactEmitter;
  readonly #onEncoding: (encoding: string) => void;

  constructor(out: FactEmitter, onEncoding: (encoding: string) => void) {
    this.#out = out;
    this.#onEncoding = onEncoding;
  }

  /** A fact or a lean line may follow output that lacks its newline. */
  read(line: string): void {
    const at = this.#lean?.indexIn(line) ?? -1;
    if (at < 0) this.#readText(line.trimEnd());
    else this.#acceptAfter(line.slice(0, at), LeanLines.read(line.slice(at), this.#out.stamp));
  }

  addStderr(fact: Fact): void {
    this.#out.send(fact);
  }

  end(): void {
    this.#endLog();
    if (this.#out.lineNumber === 0) this.#out.hintAtNothing();
  }

  #readText(line: string): void {
    const at = line.indexOf(FACT_PREFIX);
    if (at >= 0) checkContainers(line, at);
    const fact = at < 0 ? undefined : Fact.fromString(line.slice(at));
    if (fact && (at === 0 || !fact.parseError)) this.#acceptAfter(line.slice(0, at), fact);
    else if (line.endsWith(FORMATTER_LINE)) this.#output(line.slice(0, -FORMATTER_LINE.length));
    else if (!this.isLog && line.startsWith(ENCODING_PREFIX)) {
      this.#onEncoding(line.slice(ENCODING_PREFIX.length));
    } else this.#output(line);
  }

  #endLog(): void {
    this.#out.stopHeadings();
    this.#out.closeTo(0);
    if (this.#isInsideLog)
      this.#out.unfinished('the log is cut off: it lacks the fact that ends it');
  }

  #output(text: string): void {
    if (text) this.#out.send(this.#out.outputFact(text));
  }

  #acceptAfter(output: string, fact: Fact): void {
    this.#output(output);
    fact.lineNumber = this.#out.lineNumber;
    fact.parsedFromHandle = 'STDOUT';
    this.#accept(fact);
  }

  #accept(fact: Fact): void {
    const out = this.#out;
    const depth = Math.max(0, Math.floor(fact.nested));
    if (fact.log) this.#readLogMark(fact.log);
    // The Perl original does not announce a subtest: it shows in the depth of the first fact inside.
    while (out.depth < depth) out.open(new SubtestStartEvent());

    const { eventType } = fieldsOf(fact);
    const closes = fact.isSubtest !== undefined && out.depth > depth;
    if (closes) out.closeTo(depth + 1);
    else if (fact.incrementsCount || fact.setsPlan || eventType) out.closeTo(depth);
    fact.isSubtest = undefined;
    fact.document = undefined;

    if (!this.isLog && !eventType) this.#markPerlNote(fact);
    this.#unmarkedRun?.mark(fact, closes);
    if (closes) out.close(fact);
    else if (eventType === 'subtestStart') out.open(fact);
    else out.send(fact);
    if (eventType === 'subtestStart' && out.depth === 1) this.#unmarkedRun?.startFile();
  }

  #markPerlNote(fact: Fact): void {
    const note = fieldsOf(fact);
    const isComment = typeof note.message === 'string' && !fact.diagnostics;
    if (isComment && this.#bookkeeping.producerOf(fact.summary)) note.role = 'bookkeeping';
  }

  #readLogMark({ version, files, marked, lean, end }: LogMark): void {
    if (!end) this.#endLog();
    if (!end && version !== FACTS_VERSION) {
      throw new LimitError(
        `the log has format version ${JSON.stringify(version)}, but this Testwire reads only version ${FACTS_VERSION}; read it with a later Testwire`,
      );
    }
    if (typeof lean === 'string') this.#lean = new LeanLines(lean);
    this.#out.hasFiles ||= files === true;
    this.#unmarkedRun = files === true && !marked ? new UnmarkedRun(this.#out) : undefined;
    this.isLog = true;
    this.#isInsideLog = !end;
  }
}

/** Each `{}` takes many times its length in memory, so a line within its limit could fill the heap. */
function checkContainers(line: string, start: number): void {
  if (line.length < 2 * MOST_CONTAINERS) return;
  let containers = 0;
  let isInString = false;
  for (let at = start; at < line.length; at++) {
    const character = line[at];
    if (character === '\\') at++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && (character === '{' || character === '[')) containers++;
  }
  if (containers > MOST_CONTAINERS) {
    throw new LimitError('the fact holds more than the limit of 500,000 objects and arrays');
  }
}
