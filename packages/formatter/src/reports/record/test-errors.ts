import type { ResultEvent } from '@testwire/events';
import { storeDiagnostics } from './failures.js';
import { type StoredTest, storeTest } from './stored-test.js';

const MOST_KEPT = 20;

/** The throws, timeouts and the like of one test, which wait for its end to become its failures. */
export class TestErrors {
  readonly #kept: StoredTest[] = [];
  #count = 0;

  /** Returns the error as it is kept, so that it can be given its output. */
  add(result: ResultEvent): StoredTest {
    const error = storeTest(result, result.summary);
    const fields = error.diagnostics ?? storeDiagnostics(result.diagnostics);
    const own = fields.find(([key]) => key === 'message');
    const message = withDescription(own?.[1], error.name);
    error.diagnostics = [['message', message], ...fields.filter((field) => field !== own)];
    if (++this.#count <= MOST_KEPT) this.#kept.push(error);
    return error;
  }

  /** `test` was stored from `result`. With no message, that is no failure of its own. */
  giveTo(test: StoredTest, result: ResultEvent): void {
    const cut = this.#count - this.#kept.length;
    const name = `… and ${cut} more`;
    test.errors =
      cut > 0 ? [...this.#kept, { name, diagnostics: [['message', name]] }] : this.#kept;
    if (result.isEcho || result.diagnostics?.message === undefined) {
      const problems = test.diagnostics?.filter(([key]) => key === 'problems') ?? [];
      this.#kept[0]?.diagnostics?.push(...problems);
      delete test.diagnostics;
    }
    test.output = [...this.#kept, test].flatMap(({ output = [] }) => output);
    for (const error of this.#kept) delete error.output;
  }
}

/** A description such as `threw Error: refused` ends as the message begins, which is said once. */
function withDescription(message: unknown, description: string): string {
  const text = typeof message === 'string' ? message.trim() : '';
  if (!text) return description;
  for (const { index } of description.matchAll(/(?<=^| )\S/g))
    if (text.startsWith(description.slice(index))) return description.slice(0, index) + text;
  return `${description}\n${text}`;
}
