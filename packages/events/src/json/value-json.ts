import { decodeValue } from './decode-value.js';
import type { JsonValue } from './json-value.js';
import { ValueEncoder, WIRE_LIMITS } from './value-encoder.js';

/** Any value as data that survives JSON, cut as a field of an event would be. It never throws. */
export function valueToJson(value: unknown): unknown {
  return new ValueEncoder(WIRE_LIMITS).encode(value);
}

/** The value that `valueToJson` was given, as `snapshot` would copy it. */
export function valueFromJson(json: unknown): unknown {
  return decodeValue(json as JsonValue);
}
