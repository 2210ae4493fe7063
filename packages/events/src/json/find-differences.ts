import type { Difference } from '../built-in/result-event.js';
import { snapshot } from './snapshot.js';
import { valueToJson } from './value-json.js';

/** A step from two objects, and what each has there. */
type Pair = [step: string, actual: unknown, expected: unknown];
type Fields = Record<PropertyKey, unknown>;
type Collection = Map<unknown, unknown>;

const MOST_DIFFERENCES = 10;
/** Getters may make new objects without end. */
const MOST_OBJECTS = 1_000_000;
const DEEPEST = 30_000;
const SIDE_LIMITS = { values: 30, characters: 1000, depth: 3 };
/** The characters that are kept on either side of a difference in a text, and at each end of a path. */
const REACH = 100;
/** Listing the keys of more bytes than this would take too long. */
const MANY_BYTES = 10_000;
/** These count though they are not enumerable. */
const HIDDEN_KEYS = ['length', 'size', 'name', 'message', 'cause', 'errors', 'lastIndex'];
const ABSENT = Symbol();

/**
 * The first places at which two values of any size differ, each with a small copy of what is there.
 * It tells how they differ, and is no verdict: it cannot see private state. It never throws.
 */
export function findDifferences(actual: unknown, expected: unknown): Difference[] {
  const found: Difference[] = [];
  const met = new Map<unknown, unknown>();
  // No recursion, since values may nest deeper than the stack.
  const open: [string, Iterator<Pair>][] = [['', [['', actual, expected] as Pair].values()]];
  for (let objects = 0; open.length > 0 && found.length < MOST_DIFFERENCES; ) {
    const [path, pairs] = open.pop() as (typeof open)[0];
    try {
      const next = pairs.next();
      if (next.done) continue;
      open.push([path, pairs]);
      const [step, left, right] = next.value;
      if (Object.is(left, right) || (met.has(left) && met.get(left) === right)) continue;
      if (!areOfOneKind(left, right)) found.push(differenceOf(path + step, left, right));
      else if (objects++ < MOST_OBJECTS && open.length < DEEPEST) {
        met.set(left, right);
        open.push([path + step, pairsIn(left as Fields, right as Fields)]);
      }
    } catch {
      // A getter or a proxy threw. What lies beside its object can still be compared.
    }
  }
  return found;
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Whether they are objects whose parts tell more than the whole. */
function areOfOneKind(left: unknown, right: unknown): boolean {
  if (!left || !right || typeof left !== 'object' || typeof right !== 'object') return false;
  const tag = tagOf(left);
  return tag === tagOf(right) && (tag !== 'Date' || Object.is(+left, +right));
}

function* pairsIn(left: Fields, right: Fields): Generator<Pair> {
  const pair = (step: string, read: (side: Fields) => unknown): Pair => [
    step,
    read(left),
    read(right),
  ];
  const tag = tagOf(left);
  // By name, since each realm has classes of its own.
  yield pair('.constructor.name', (side) => Object.getPrototypeOf(side)?.constructor?.name);
  if (/^(?:RegExp|URL|URLSearchParams)$/.test(tag)) yield pair('.toString()', String);
  if (/^(?:Number|String|Boolean|BigInt|Symbol)$/.test(tag))
    return yield pair('.valueOf()', (side) => side.valueOf());
  if (/ArrayBuffer$|^DataView$/.test(tag)) return yield pair('', bytesOf);

  const length = ArrayBuffer.isView(left) ? Math.max(Number(left.length), Number(right.length)) : 0;
  const ownKeys = length > MANY_BYTES ? [] : [right, left].flatMap(Reflect.ownKeys);
  for (const key of new Set([...HIDDEN_KEYS, ...ownKeys])) {
    const [a, b] = [fieldOf(left, key), fieldOf(right, key)];
    if (!Object.is(a, b)) yield [stepTo(key), a, b];
  }
  for (let index = 0; length > MANY_BYTES && index < length; index++)
    if (!Object.is(left[index], right[index]))
      yield [`[${index}]`, left[index] ?? ABSENT, right[index] ?? ABSENT];
  if (tag === 'Map' || tag === 'Set') yield* membersIn(left as never, right as never);
}

function fieldOf(owner: Fields, key: PropertyKey): unknown {
  const counts = HIDDEN_KEYS.includes(key as string)
    ? key in owner
    : Object.prototype.propertyIsEnumerable.call(owner, key);
  return counts ? owner[key] : ABSENT;
}

function bytesOf(bytes: Fields): Uint8Array {
  const { buffer = bytes, byteOffset, byteLength } = bytes as Partial<DataView>;
  return new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength);
}

/** In any order. An object is paired with one that is written alike, or else with one left over. */
function* membersIn(left: Collection, right: Collection): Generator<Pair> {
  const isMap = tagOf(left) === 'Map';
  const unpaired = new Map<string, unknown[]>();
  const extra: unknown[] = [];
  for (const [own, other] of [
    [right, left],
    [left, right],
  ] as const) {
    for (const [key, value] of own.entries()) {
      if (other.has(key)) {
        if (isMap && own === left) yield [`.get(${literal(key)})`, value, right.get(key)];
        continue;
      }
      const member = isMap ? [key, value] : key;
      const text = JSON.stringify(valueToJson(member));
      const alike = unpaired.get(text) ?? [];
      if (own === right) unpaired.set(text, alike).get(text)?.push(member);
      else if (alike.length > 0) yield ['[a member]', member, alike.shift()];
      else extra.push(member);
    }
  }
  const missing = [...unpaired.values()].flat();
  for (let index = 0; index < Math.max(extra.length, missing.length); index++) {
    const at = (members: unknown[]): unknown => (index in members ? members[index] : ABSENT);
    yield ['[a member]', at(extra), at(missing)];
  }
}

function stepTo(key: PropertyKey): string {
  const text = String(key);
  if (/^[A-Za-z_$][\w$]*$/.test(text)) return `.${text}`;
  return `[${/^\d+$/.test(text) ? text : literal(key)}]`;
}

function literal(key: unknown): string {
  if (Object(key) === key) return '…';
  return typeof key === 'string' ? JSON.stringify(key) : String(key);
}

function differenceOf(way: string, actual: unknown, expected: unknown): Difference {
  const path = way.length > 3 * REACH ? `${way.slice(0, REACH)}…${way.slice(-REACH)}` : way;
  const areTexts = typeof actual === 'string' && typeof expected === 'string';
  if (areTexts && Math.max(actual.length, expected.length) > 2 * REACH) {
    let at = 0;
    while (actual[at] === expected[at]) at++;
    const [start, end] = [Math.max(0, at - REACH), at + REACH];
    return {
      path: `${path}.slice(${start}, ${end})`,
      actual: actual.slice(start, end),
      expected: expected.slice(start, end),
    };
  }
  return {
    path,
    ...(actual !== ABSENT && { actual: snapshot(actual, SIDE_LIMITS) }),
    ...(expected !== ABSENT && { expected: snapshot(expected, SIDE_LIMITS) }),
  };
}
