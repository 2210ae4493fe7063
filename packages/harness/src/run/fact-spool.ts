import { ResultEvent } from '@testwire/events';
import { JsonSpool } from '@testwire/formatter';
import { Fact } from '@testwire/harness-fact';

/** In characters. So much waits as it is, which spares most files the trip through JSON. */
const HELD = 4 * 1024 * 1024;
/** What a fact takes in memory besides its line. */
const FACT_SIZE = 300;
/** Without a disk, as in a read-only container, memory must do up to here. */
const MOST_IN_MEMORY = 32 * 1024 * 1024;

/** A fact as JSON; or, since nearly all are that, a passing result with its name and numbers. */
type Row = string | [name: string | null, number: number | null, line: number | null];
const ROW_FIELDS = new Set(['eventType', 'nested', 'pass', 'name', 'number']);

/** The facts of a file that waits for its turn. All but the first wait on disk. */
export class FactSpool {
  /** Roughly the characters on disk. */
  size = 0;
  /** The disk's error, once there is no more room. What was added can still be read. */
  error: unknown;
  readonly #first: Fact[] = [];
  readonly #rest = new JsonSpool<Row>({ mostInMemory: MOST_IN_MEMORY });
  #room = HELD;

  add(fact: Fact): void {
    this.#room -= (fact.parsedFromString?.length ?? 0) + FACT_SIZE;
    if (this.#room > 0) {
      this.#first.push(fact);
      return;
    }
    const row = rowOf(fact);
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
}

function rowOf(fact: Fact): Row {
  // An event and its JSON form have the same fields.
  const event: Partial<ResultEvent> = Object(fact.event);
  const isPlainPass =
    event.eventType === 'result' &&
    event.pass === true &&
    typeof (event.name ?? '') === 'string' &&
    typeof (event.number ?? 0) === 'number' &&
    fact.isSubtest === undefined &&
    !fact.causesFail &&
    Object.entries(event).every(([field, value]) => value === undefined || ROW_FIELDS.has(field));
  if (isPlainPass) return [event.name ?? null, event.number ?? null, fact.lineNumber ?? null];
  fact.parsedFromString = undefined;
  return fact.toJson();
}

function factOf(row: Row): Fact {
  if (typeof row === 'string') return Fact.fromJson(row);
  const [name, number, line] = row;
  const result = new ResultEvent({
    pass: true,
    name: name ?? undefined,
    number: number ?? undefined,
  });
  const fact = Fact.of(result, 0);
  fact.lineNumber = line ?? undefined;
  return fact;
}
