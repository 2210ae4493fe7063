import {
  AbortEvent,
  CommentEvent,
  eventFromJson,
  isEventOf,
  isTestEvent,
  LogEvent,
  OutputEvent,
  ResultEvent,
  SetPlanEvent,
  type TestEvent,
  type Trace,
} from '@testwire/events';
import type { FactAttributes } from './fact-attributes.js';

type Fields = Record<string, unknown>;

/** The event that a fact holds: as itself, in our JSON form, or as the fields of a Test2 event. */
export function eventOfFact(fact: FactAttributes): TestEvent | undefined {
  if (isTestEvent(fact.event)) return fact.event;
  const fields: Fields = Object(fact.event);
  if (fields.eventType !== undefined) return withSoundFields(eventFromJson(fields));
  if (fact.output !== undefined) {
    const stream = fact.parsedFromHandle === 'STDERR' ? 'stderr' : 'stdout';
    return new OutputEvent({ stream, text: fact.output });
  }
  const event = fromAttributes(fact, fields);
  if (event) event.trace = traceOf(fields.trace);
  return event;
}

/** The constructors of events trust their callers, and formatters trust the events. */
function withSoundFields(event: TestEvent): TestEvent {
  if (event.trace !== undefined && typeof event.trace?.file !== 'string') event.trace = undefined;
  if (isEventOf(event, 'abort')) event.reason = String(event.reason);
  if (isEventOf(event, 'subtestStart')) event.name = String(event.name);
  if (!isEventOf(event, 'result')) return event;
  event.name = event.name?.toString();
  if (typeof event.number !== 'number') event.number = undefined;
  if (typeof event.durationMs !== 'number') event.durationMs = undefined;
  if (!event.diagnostics || typeof event.diagnostics !== 'object') event.diagnostics = undefined;
  return event;
}

/** The attributes decide what the event is, since the class name in `fields` is only a label. */
function fromAttributes(fact: FactAttributes, fields: Fields): TestEvent | undefined {
  if (fact.incrementsCount) return resultOf(fact, fields);
  if (fact.terminate) return new AbortEvent({ reason: textOf(fields.reason) ?? fact.summary });
  if (fact.setsPlan) {
    const [count, directive, reason = ''] = fact.setsPlan;
    if (directive === 'NO PLAN') return undefined;
    return new SetPlanEvent(directive === 'SKIP' ? { skip: reason } : { count });
  }
  if (!fact.event || fact.hide) return undefined;
  const message = fact.summary.trimEnd();
  return fact.diagnostics
    ? new LogEvent({ message, level: 'warning' })
    : new CommentEvent({ message, role: fields.role === 'bookkeeping' ? fields.role : undefined });
}

function resultOf(fact: FactAttributes, fields: Fields): ResultEvent {
  const name = 'name' in fields ? textOf(fields.name) : fact.summary;
  // Test2 numbers its events itself; only a fact that was made by hand can be out of order.
  const number = fields.__PACKAGE__ === undefined ? fact.number : undefined;
  if (fact.causesFail || fact.terminate) return new ResultEvent({ name, number });
  const todo = textOf(fields.todo);
  const pass = todo === undefined || Boolean(Number(fields.pass));
  return new ResultEvent({ pass, name, number, todo, skip: textOf(fields.reason ?? fields.skip) });
}

function traceOf(trace: unknown): Trace | undefined {
  const { frame }: Fields = Object(trace);
  if (!Array.isArray(frame) || typeof frame[1] !== 'string') return undefined;
  return { file: frame[1], line: Number(frame[2]) || 0, column: 0 };
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
