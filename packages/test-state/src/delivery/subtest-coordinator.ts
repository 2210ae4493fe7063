import type { CoordinatorOptions, EventCoordinator } from '@testwire/coordinator';
import type { Handler } from '@testwire/event-handler';
import { messageOf, type SubtestStartEvent, TestwireError } from '@testwire/events';

/**
 * The coordinator for the inside of a subtest: of the parent's class, with what each of its
 * handlers supplies. A handler that supplies nothing fails the parent and is left out.
 */
export function subtestCoordinator(
  parent: EventCoordinator,
  start: SubtestStartEvent,
  onError: (error: unknown) => void,
): EventCoordinator {
  function inner(handlers: Handler[]): Handler[] {
    const supplied: Handler[] = [];
    // `for…of` would make an iterator, and `map` arrays of two kinds, which undo V8's optimised code.
    for (let at = 0; at < handlers.length; at++) {
      try {
        supplied.push(innerHandler(handlers[at] as Handler, start));
      } catch (error) {
        parent.history.bumpFail(
          `a handler threw at the subtest "${start.name}": ${messageOf(error)}`,
          'handler',
        );
        onError(error);
      }
    }
    return supplied;
  }
  const Class = parent.constructor as new (options: CoordinatorOptions) => EventCoordinator;
  return new Class({
    earlyHandlers: inner(parent.earlyHandlers),
    history: parent.history.subtestHandler(start),
    formatters: inner(parent.formatters),
    lateHandlers: inner(parent.lateHandlers),
  });
}

function innerHandler(handler: Handler, start: SubtestStartEvent): Handler {
  const inner = handler.subtestHandler ? handler.subtestHandler(start) : handler;
  if (typeof inner?.acceptEvent === 'function') return inner;
  throw new TestwireError(
    'INVALID_HANDLER',
    `The subtestHandler of ${handler.constructor.name} must return a handler.`,
  );
}
