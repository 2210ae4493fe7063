import type { FactAttributes, FactFields } from './fact-attributes.js';
import { isTally } from './tally.js';

/** What a line that holds a fact starts with. A space and the JSON follow. */
export const FACT_PREFIX = 'T2_EVENT:';

/** The version of the log format that this package writes, and the latest that it reads. */
export const FACTS_VERSION = 1;

/** Makes an attribute of what arrived. Undefined drops a value of the wrong kind. */
type Read = (value: unknown) => unknown;

// Perl writes a boolean as 0 or 1, and any number may come quoted.
const flag: Read = (value) => Boolean(value) && value !== '0';
const number: Read = (value) => (Number.isFinite(Number(value)) ? Number(value) : undefined);
const text: Read = (value) => (typeof value === 'object' ? JSON.stringify(value) : String(value));
const object: Read = (value) => (typeof value === 'object' ? value : undefined);
const plan: Read = (value) => {
  if (!Array.isArray(value)) return undefined;
  const [count, directive, reason] = value;
  if (!directive) return [Number(count)];
  return [Number(count), String(directive), String(reason ?? '')];
};

const READERS: Record<Exclude<keyof FactAttributes, 'summary'>, Read> = {
  stamp: number,
  nested: number,
  diagnostics: flag,
  causesFail: flag,
  incrementsCount: flag,
  hide: flag,
  setsPlan: plan,
  inSubtest: text,
  isSubtest: text,
  terminate: number,
  number,
  start: text,
  event: (value) => value,
  parseError: text,
  isPlanError: flag,
  problemKind: text,
  output: text,
  encoding: text,
  parserSelect: text,
  parsedFromString: text,
  parsedFromHandle: text,
  lineNumber: number,
  result: object,
  overrideFail: flag,
  document: number,
  hint: text,
  tally: (value) => (isTally(value) ? value : undefined),
  keptAliveBy: (value) => (Array.isArray(value) ? value.map(String) : undefined),
  log: object,
  report: object,
};

const WIRE_NAMES = new Map<string, string>();
const FROM_WIRE = new Map<string, [attribute: string, read: Read]>([
  ['_summary', ['summary', text]],
  ['summary', ['summary', text]],
]);
for (const [attribute, read] of Object.entries(READERS)) {
  const name = attribute.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  WIRE_NAMES.set(attribute, name);
  FROM_WIRE.set(name, [attribute, read]).set(attribute, [attribute, read]);
}

/** Attributes that are not set are left out. */
export function toWire(fact: FactAttributes): Record<string, unknown> {
  const wire: Record<string, unknown> = { _summary: fact.summary };
  for (const key of Object.keys(fact)) {
    const value: unknown = fact[key as keyof FactAttributes];
    if (value === undefined) continue;
    const name = WIRE_NAMES.get(key);
    if (name === undefined) wire[key] = value;
    else wire[name] = typeof value === 'boolean' ? Number(value) : value;
  }
  return wire;
}

export function fromWire(wire: unknown): FactFields {
  if (typeof wire !== 'object' || wire === null || Array.isArray(wire)) {
    throw new TypeError('a fact is a JSON object');
  }
  const fields: FactFields = {};
  for (const name of Object.keys(wire)) {
    const value: unknown = wire[name as keyof object];
    const known = FROM_WIRE.get(name);
    if (known && value !== null) fields[known[0]] = known[1](value);
    else if (!known && name !== '__PACKAGE__' && name !== '__proto__') fields[name] = value;
  }
  return fields;
}
