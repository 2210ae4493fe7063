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
  const inner = (handler: Handler): Handler | undefined => {
    try {
      return innerHandler(handler, start);
    } catch (error) {
      parent.history.bumpFail(
        `a handler threw at the subtest "${start.name}": ${messageOf(error)}`,
        'handler',
      );
      onError(error);
      return undefined;
    }
  };
  const Class = parent.constructor as new (options: CoordinatorOptions) => EventCoordinator;
  return new Class({
    earlyHandlers: supplied(parent.earlyHandlers.map(inner)),
    history: parent.history.subtestHandler(start),
    formatters: supplied(parent.formatters.map(inner)),
    lateHandlers: supplied(parent.lateHandlers.map(inner)),
  });
}

function supplied(handlers: (Handler | undefined)[]): Handler[] {
  return (handlers.includes(undefined) ? handlers.filter(Boolean) : handlers) as Handler[];
}

function innerHandler(handler: Handler, start: SubtestStartEvent): Handler {
  const inner = handler.subtestHandler ? handler.subtestHandler(start) : handler;
  if (typeof inner?.acceptEvent === 'function') return inner;
  throw new TestwireError(
    'INVALID_HANDLER',
    `The subtestHandler of ${handler.constructor.name} must return a handler.`,
  );
}
