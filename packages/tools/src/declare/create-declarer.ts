import { TestwireError } from '@testwire/events';
import { withArguments, withoutArguments } from '../habits/without-arguments.js';
import { readDeclaration, type TestOptions } from '../runner/test-options.js';
import { declare, type Kind } from './declare.js';
import type { Declarer } from './declarer.js';
import { rowName } from './row-name.js';
import { rowsOf } from './table.js';

const SUBJECTS = { test: 'The test', describe: 'The body of describe' };

/** Makes `test` or `describe`, with the options that its modifiers so far have set. */
export function createDeclarer<Name>(kind: Kind, preset?: TestOptions): Declarer<Name> {
  function declarer(title: unknown, second?: unknown, third?: unknown): Promise<void> {
    // As in `describe(Cart, …)`.
    const given = kind === 'describe' && typeof title === 'function' && second ? title.name : title;
    const { name, options, fn } = readDeclaration(kind, given, second, third, preset);
    const body = fn && withoutArguments(fn, `${SUBJECTS[kind]} "${name}"`);
    return declare(kind, name, options, body, declarer);
  }

  function each(table: unknown, ...cells: unknown[]) {
    const rows = rowsOf(table, cells);
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    return function forEachRow(title: unknown, second?: unknown, third?: unknown): void {
      const { name, options, fn } = readDeclaration(kind, title, second, third, preset);
      if (rows.length === 0) declare('test', name, options, emptyTable(forEachRow), forEachRow);
      const call = fn && rows.length > 0 && withArguments(fn, `${SUBJECTS[kind]} "${name}"`, width);
      for (const [index, row] of rows.entries()) {
        const body = call ? () => call(...row) : undefined;
        declare(kind, rowName(name, row, index), options, body, forEachRow);
      }
    };
  }

  const modified = (options: TestOptions): Declarer<Name> =>
    createDeclarer(kind, { ...preset, ...options });
  for (const option of ['only', 'skip', 'todo', 'concurrent'])
    Object.defineProperty(declarer, option, { get: () => modified({ [option]: true }) });
  Object.defineProperty(declarer, 'name', { value: kind });
  return Object.assign(declarer, {
    each,
    skipIf: (condition: unknown) => modified(condition ? { skip: true } : {}),
    runIf: (condition: unknown) => modified(condition ? {} : { skip: true }),
  }) as Declarer<Name>;
}

/** The body of the test that stands for a table with no rows, which would otherwise pass unseen. */
function emptyTable(callee: (...args: never[]) => unknown): () => never {
  const error = new TestwireError('EMPTY_TABLE', 'The table of each has no rows, so nothing ran.');
  Error.captureStackTrace(error, callee);
  return () => {
    throw error;
  };
}
