import {
  type Diagnostics,
  isEventOf,
  snapshot,
  type TestEvent,
  type Trace,
} from '@testwire/events';
import { getBuiltinModule } from '../process/originals.js';
import { programTrace } from '../traces/capture-trace.js';

/** The operators that hosts know by the names of node:assert. */
const ASSERT_NAMES: Record<string, string> = { is: 'strictEqual', equal: 'deepStrictEqual' };

/** The errors that tell a host about a failing event. For a subtest, those of the failures inside. */
export function errorsFor(event: TestEvent, path: string[] = []): Error[] {
  const title = [...path, event.summary];
  if (!isEventOf(event, 'result')) return [hostError(title.join(' > '), event.trace)];
  const inner = event.subevents?.filter(({ causesFail }) => causesFail) ?? [];
  if (inner.length > 0) return inner.flatMap((failure) => errorsFor(failure, title));

  const { message, stack, ...values } = event.diagnostics ?? {};
  const name = event.name || `${values.operator ?? 'An assertion'} failed`;
  const lines = [[...path, name].join(' > '), ...(message ? [message] : []), ...describe(values)];
  if (!isComparison(values)) return [hostError(lines.join('\n'), event.trace)];

  const { operator = 'deepStrictEqual' } = values;
  return [
    Object.assign(hostError(lines.join('\n'), event.trace, 'AssertionError'), {
      code: 'ERR_ASSERTION',
      operator: ASSERT_NAMES[operator] ?? operator,
      // The test goes on, and may change them before the host makes its diff.
      expected: snapshot(values.expected),
      actual: snapshot(values.actual),
      showDiff: true,
    }),
  ];
}

/** An error whose only frame is the user's call. */
export function hostError(message: string, trace: Trace = programTrace(), name = 'Error'): Error {
  const stack = `${name}: ${message}\n    at ${trace.file}:${trace.line}:${trace.column}`;
  return Object.defineProperties(new Error(message), {
    name: { value: name, writable: true, configurable: true },
    stack: { value: stack, writable: true, configurable: true },
  });
}

/** For `throws`, jest would say that nothing was thrown. */
function isComparison(values: Diagnostics): boolean {
  return 'expected' in values && 'actual' in values && values.operator !== 'throws';
}

function describe({ operator, ...values }: Diagnostics): string[] {
  const { inspect } = getBuiltinModule('node:util');
  return Object.entries(values).map(([key, value]) =>
    // Hosts would take the frames of an error among the values for ours.
    `${key}: ${inspect(value, { depth: 5 })}`.replace(/\n +at .*?( \{)?$/gm, '$1'),
  );
}
