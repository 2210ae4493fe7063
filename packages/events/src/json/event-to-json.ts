import type { Diagnostics, ResultEvent } from '../built-in/result-event.js';
import { isTestEvent } from '../is-test-event.js';
import type { TestEvent } from '../test-event.js';
import { type JsonValue, setOwn } from './json-value.js';
import { ValueEncoder, WIRE_LIMITS } from './value-encoder.js';
import { withDifferences } from './with-differences.js';

/** An event as plain data: its fields, and for a custom class `$traits` and `$tap`. */
export interface EventJson {
  eventType: string;
  [field: string]: JsonValue;
}

/** The getters whose values travel with an event, for a receiver that lacks its class. */
export const TRAITS = [
  'causesFail',
  'incrementsCount',
  'setsPlan',
  'global',
  'terminate',
  'summary',
  'hide',
  'isDiagnostic',
] as const;

/** Is an own property of the built-in prototypes, so that their subclasses count as custom. */
export const BUILT_IN_BRAND: symbol = Symbol.for('testwire.built-in-event.v1');

/** The fields of built-in events that hold other events. */
export function holdsEvents(eventType: string, field: string): boolean {
  if (eventType === 'result') return field === 'subevents';
  return eventType === 'subtestEnd' && (field === 'result' || field === 'subtestStart');
}

/** `number` is the latest test number, for the TAP lines of a custom event. */
export function eventToJson(event: TestEvent, number?: number): EventJson {
  const { eventType } = event;
  const json: EventJson = { eventType };
  const encoder = new ValueEncoder(WIRE_LIMITS);
  const encodeEvent = (value: unknown): JsonValue =>
    isTestEvent(value) ? eventToJson(value) : encoder.encode(value);

  if (!Object.hasOwn(Object.getPrototypeOf(event), BUILT_IN_BRAND)) {
    json.$traits = encoder.encode(Object.fromEntries(TRAITS.map((name) => [name, event[name]])));
    json.$tap = encoder.encode(event.toTap(number));
  }
  for (const field of Object.keys(event)) {
    let value: unknown = event[field as keyof TestEvent];
    if (value === undefined || field === 'eventType') continue;
    if (eventType === 'subtestEnd' && field === 'history') continue;
    if (field === 'diagnostics' && (event as ResultEvent).pass === false)
      value = withDifferences(value as Diagnostics);
    if (!holdsEvents(eventType, field)) setOwn(json, field, encoder.encode(value));
    else json[field] = Array.isArray(value) ? value.map(encodeEvent) : encodeEvent(value);
  }
  return json;
}
