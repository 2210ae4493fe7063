import type { TestOptions } from '../runner/test-options.js';

type Body = () => unknown;

/** The type of `test`, `it` and `describe`. Their modifiers can be chained, as in `it.only.each`. */
export interface Declarer<Name = string> {
  (name: Name, fn: Body, timeout?: number): Promise<void>;
  (name: Name, options: TestOptions, fn?: Body): Promise<void>;
  /** Skips all the others. Fails the run when `CI` is set. */
  readonly only: Declarer<Name>;
  /** Reports the tests as skipped, without running them. */
  readonly skip: Declarer<Name> & ((name: Name) => Promise<void>);
  /** Runs the function, if there is one, but does not let it fail the run. */
  readonly todo: Declarer<Name> & ((name: Name) => Promise<void>);
  /** Runs at the same time as the concurrent tests next to it. */
  readonly concurrent: Declarer<Name>;
  skipIf(condition: unknown): Declarer<Name>;
  runIf(condition: unknown): Declarer<Name>;

  /** Declares one for each row of a template, whose first line names the columns. */
  each(table: TemplateStringsArray, ...cells: unknown[]): ForEachRow<[Record<string, unknown>]>;
  /** Declares one for each row, whose items are the arguments. An empty table fails. */
  each<Row extends readonly unknown[] | [unknown]>(rows: readonly Row[]): ForEachRow<Row>;
  /** Declares one for each row, which is the argument. An empty table fails. */
  each<Row>(rows: readonly Row[]): ForEachRow<[Row]>;
}

/** In `name`, `%s %d %i %f %j %o` take the next argument, `%#` is the index, and `$key` a field. */
interface ForEachRow<Args extends readonly unknown[]> {
  (name: string, fn: (...args: [...Args]) => unknown, timeout?: number): void;
  (name: string, options: TestOptions, fn?: (...args: [...Args]) => unknown): void;
  (name: string, fn: (...args: [...Columns<Args>]) => unknown, timeout?: number): void;
}

/** One tuple for a union of them, as from `as const`, which a shorter function could not take. */
type Columns<Row extends readonly unknown[], All = Row> = {
  [Index in keyof Row]: All[Index & keyof All];
};
