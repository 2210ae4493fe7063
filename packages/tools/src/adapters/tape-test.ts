import {
  CommentEvent,
  type Diagnostics,
  messageOf,
  ResultEvent,
  type Trace,
} from '@testwire/events';
import { failureFrom, programTrace, type Scope } from '@testwire/test-state';
import { currentScope } from '../current-scope.js';
import { teardown } from '../hooks.js';
import { getBuiltinModule } from '../process/originals.js';
import { test } from '../test.js';

/** The parts of tape's `t` that joining uses. */
export interface TapeTest extends NodeJS.EventEmitter {
  name: string;
  ended: boolean;
  assertCount: number;
  run(): void;
  _skip: unknown;
  _todo: unknown;
  _plan: number | undefined;
  _teardown?: (() => unknown)[];
}

interface TapeResult extends Partial<Trace> {
  ok: boolean;
  name: unknown;
  skip: unknown;
  todo: unknown;
  operator: string;
  actual?: unknown;
  expected?: unknown;
  error?: unknown;
}

/** Declares a test of ours inside `parent` that runs `t`. Tape still judges its plan and its end. */
export function declareTapeTest(t: TapeTest, parent: Scope, only = false): void {
  const { run } = t;
  let hasStarted = false;
  const body = (): Promise<unknown> => {
    hasStarted = true;
    follow(t, currentScope());
    return new Promise((resolve) => {
      t.once('end', resolve);
      run.call(t);
    });
  };
  const options = { skip: directiveOf(t._skip), todo: directiveOf(t._todo), only };
  parent
    .run(() => test(t.name, options, body))
    .then(() => {
      // A parent counts its subtests as they start, and goes on only when one ends.
      if (!hasStarted) t.emit('prerun');
      if (!t.ended) t.emit('end');
    });
}

/** Posts to `scope` what happens in `t`. */
function follow(t: TapeTest, scope: Scope): void {
  t.on('result', (result: TapeResult | string) =>
    scope.postEvent(
      typeof result === 'string' ? new CommentEvent({ message: result }) : resultFrom(result),
    ),
  );
  t.on('test', (child: TapeTest) => {
    const { run } = child;
    child.run = () => {
      child.run = run;
      declareTapeTest(child, scope);
    };
  });
  teardown(() => {
    if (t.ended) return;
    const name =
      t._plan === undefined
        ? 'did not reach t.end()'
        : `t.plan(${t._plan}) was not met: tape counted ${t.assertCount}`;
    scope.postEvent(new ResultEvent({ name, trace: programTrace(), isTestError: true }));
    for (const hook of t._teardown?.splice(0).reverse() ?? []) teardown(() => hook());
  });
}

function resultFrom(result: TapeResult): ResultEvent {
  const { ok, name, skip, todo } = result;
  return new ResultEvent({
    pass: ok,
    name: typeof name === 'string' ? name : messageOf(name),
    skip: directiveOf(skip),
    todo: directiveOf(todo),
    ...(!ok && detailsOf(result)),
  });
}

function detailsOf(result: TapeResult): { diagnostics: Diagnostics; trace: Trace | undefined } {
  const { operator, expected, actual, error, file, line = 0, column = 0 } = result;
  const hasValues = 'expected' in result || 'actual' in result;
  const diagnostics = { operator, ...(hasValues && { expected, actual }) };
  if (operator === 'error') {
    const failure = failureFrom(error ?? actual);
    return { diagnostics: { ...failure.diagnostics, operator }, trace: failure.trace };
  }
  if (!file) return { diagnostics, trace: programTrace() };
  const { fileURLToPath } = getBuiltinModule('node:url');
  const path = file.startsWith('file:') ? fileURLToPath(file) : file;
  return { diagnostics, trace: { file: path, line, column } };
}

/** Tape takes any truthy value. */
function directiveOf(value: unknown): string | boolean {
  return (typeof value === 'string' && value) || Boolean(value);
}
