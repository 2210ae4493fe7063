import { isTestEvent, ResultEvent } from '@testwire/events';
import { JsonSpool } from '@testwire/formatter';
import { Fact, LeanLines } from '@testwire/harness-fact';

/** In characters. So much waits as it is, which spares most files the trip through JSON. */
const HELD = 4 * 1024 * 1024;
/** What a fact takes in memory besides its line. */
const FACT_SIZE = 300;
/** Without a disk, as in a read-only container, memory must do up to here. */
const MOST_IN_MEMORY = 32 * 1024 * 1024;

/** Nearly every fact is a pass with no more than this. JSON has null for what is missing. */
type Pass = [
  name?: string | null,
  number?: number | null,
  durationMs?: number | null,
  line?: number | null,
];
const PASS_FIELDS = new Set(['eventType', 'nested', 'pass', 'name', 'number', 'durationMs']);
/** A pass, a lean line, or the JSON of any other fact. */
type Row = Pass | string;

/** The facts of a file that waits for its turn. All but the first wait on disk. */
export class FactSpool {
  /** Roughly the characters on disk. */
  size = 0;
  /** The disk's error, once there is no more room. What was added can still be read. */
  error: unknown;
  readonly #first: Fact[] = [];
  readonly #rest = new JsonSpool<Row>({ mostInMemory: MOST_IN_MEMORY });
  readonly #lean: LeanLines | undefined;
  #room = HELD;

  /** Without `lineNumbers`, facts may wait as lean lines, which have no place for one. */
  constructor({ lineNumbers }: { lineNumbers: boolean }) {
    this.#lean = lineNumbers ? undefined : new LeanLines();
  }

  add(fact: Fact): void {
    this.#room -= textSizeOf(fact) + FACT_SIZE;
    if (this.#room > 0) {
      this.#first.push(fact);
      return;
    }
    const row = passOf(fact) ?? this.#textOf(fact);
    const size = typeof row === 'string' ? row.length : (row[0]?.length ?? 0) + 20;
    this.size += size;
    try {
      this.#rest.add(row, size);
    } catch (error) {
      this.error = error;
    }
  }

  *drain(): Generator<Fact> {
    yield* this.#first.splice(0);
    for (const row of this.#rest.drain()) yield factOf(row);
  }

  clear(): void {
    this.#first.length = 0;
    this.#rest.clear();
  }

  #textOf(fact: Fact): string {
    const { event, nested, isSubtest } = fact;
    const line = isTestEvent(event) && this.#lean?.lineFor(event, nested, isSubtest !== undefined);
    if (line) return line;
    fact.parsedFromString = undefined;
    return fact.toJson();
  }
}

/** Only a fact of TAP or of a log has the line that it was read from. */
function textSizeOf(fact: Fact): number {
  return (fact.parsedFromString ?? fact.output ?? (fact.causesFail ? fact.toJson() : '')).length;
}

function passOf(fact: Fact): Pass | undefined {
  // An event and its JSON form have the same fields. That of a custom class also has `$traits`.
  const event: Partial<ResultEvent> = Object(fact.event);
  if (event.eventType !== 'result' || event.pass !== true) return undefined;
  if (fact.causesFail || fact.isSubtest !== undefined) return undefined;
  for (const field in event) {
    if (event[field as keyof ResultEvent] !== undefined && !PASS_FIELDS.has(field))
      return undefined;
  }
  return [event.name, event.number, event.durationMs, fact.lineNumber] as Pass;
}

function factOf(row: Row): Fact {
  if (typeof row === 'string')
    return row.startsWith('{') ? Fact.fromJson(row) : LeanLines.read(row, 0);
  const [name, number, durationMs, line] = row;
  const result = new ResultEvent({ pass: true, name: name?.toString() });
  if (typeof number === 'number') result.number = number;
  if (typeof durationMs === 'number') result.durationMs = durationMs;
  const fact = Fact.of(result, 0);
  fact.lineNumber = line ?? undefined;
  return fact;
}
