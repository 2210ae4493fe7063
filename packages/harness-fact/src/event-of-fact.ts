import {
  AbortEvent,
  CommentEvent,
  eventFromJson,
  LogEvent,
  OutputEvent,
  ResultEvent,
  SetPlanEvent,
  type TestEvent,
  type Trace,
} from '@testwire/events';
import type { Fact } from './fact.js';

type Fields = Record<string, unknown>;

/** The event of a fact that holds plain data: our JSON form, or the fields of a Test2 event. */
export function eventOfFact(fact: Fact): TestEvent | undefined {
  const fields: Fields = Object(fact.event);
  if (fields.eventType !== undefined) return eventFromJson(fields);
  if (fact.output !== undefined) {
    const stream = fact.parsedFromHandle === 'STDERR' ? 'stderr' : 'stdout';
    return new OutputEvent({ stream, text: fact.output });
  }
  const event = fromAttributes(fact, fields);
  if (event) event.trace = traceOf(fields.trace);
  return event;
}

/** The attributes decide what the event is, since the class name in `fields` is only a label. */
function fromAttributes(fact: Fact, fields: Fields): TestEvent | undefined {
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

function resultOf(fact: Fact, fields: Fields): ResultEvent {
  const name = 'name' in fields ? textOf(fields.name) : fact.summary;
  if (fact.causesFail) return new ResultEvent({ name });
  const todo = textOf(fields.todo);
  const pass = todo === undefined || Boolean(Number(fields.pass));
  return new ResultEvent({ pass, name, todo, skip: textOf(fields.reason) });
}

function traceOf(trace: unknown): Trace | undefined {
  const { frame }: Fields = Object(trace);
  if (!Array.isArray(frame) || typeof frame[1] !== 'string') return undefined;
  return { file: frame[1], line: Number(frame[2]) || 0, column: 0 };
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
