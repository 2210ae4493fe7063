import { util } from '../value-kinds.js';
import type { Walk } from './compare.js';
import type { Shape } from './views.js';

type Fields = Record<PropertyKey, unknown>;
type Collection = Map<unknown, unknown> | Set<unknown>;

const LONG_ARRAY = 32;
const VALUE = { label: '.valueOf()' };
const ERROR_FIELDS = ['name', 'message', 'cause', 'errors'];

/** Compares what two objects of one prototype hold: own properties, and what is built in. */
export function contentsDiffer(
  walk: Walk,
  actual: object,
  expected: object,
  shape: Shape,
): boolean {
  if (Array.isArray(actual) && Array.isArray(expected)) return arraysDiffer(walk, actual, expected);
  if (Array.isArray(actual) || Array.isArray(expected)) return walk.found(actual, expected);
  if (!shape.isPlain) {
    if (shape.isBinary) {
      if (util().isDeepStrictEqual(actual, expected)) return false;
      return bytesDiffer(walk, actual, expected) || walk.found(actual, expected);
    }
    if (builtInsDiffer(walk, actual, expected)) return true;
  } else if (tagOf(actual) !== tagOf(expected)) return walk.found(actual, expected);
  const keysOf = shape.hasInternalSymbols ? Object.keys : enumerableKeys;
  return fieldsDiffer(walk, actual as Fields, expected as Fields, keysOf(actual), keysOf(expected));
}

/** Tells apart what has the prototype of a plain object, but is none. */
function tagOf(value: object): unknown {
  if ('callee' in value && util().types.isArgumentsObject(value)) return 'Arguments';
  return Symbol.toStringTag in value && value[Symbol.toStringTag];
}

function isField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

function enumerableKeys(value: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value))
    if (isField(value, symbol)) keys.push(symbol);
  return keys;
}

function fieldsDiffer(
  walk: Walk,
  actual: Fields,
  expected: Fields,
  actualKeys: PropertyKey[],
  expectedKeys: PropertyKey[],
): boolean {
  let hasSameKeys = actualKeys.length === expectedKeys.length;
  for (let index = 0; index < expectedKeys.length; index++) {
    const key = expectedKeys[index] as PropertyKey;
    if (walk.differsAt(key, actual[key], expected[key])) return true;
    hasSameKeys &&= key === actualKeys[index] || isField(actual, key);
  }
  if (hasSameKeys) return false;
  const extra = actualKeys.filter((key) => !isField(expected, key));
  return (
    extra.some((key) => walk.differsAt(key, actual[key], undefined)) || walk.found(actual, expected)
  );
}

function arraysDiffer(walk: Walk, actual: unknown[], expected: unknown[]): boolean {
  const length = Math.max(actual.length, expected.length);
  let index = 0;
  if (length > LONG_ARRAY && hasOnlyItems(actual) && hasOnlyItems(expected)) {
    for (; index < length && index in actual && index in expected; index++)
      if (walk.differsAt(index, actual[index], expected[index])) return true;
    if (index === length) return false;
  }
  const [left, right] = [actual as unknown as Fields, expected as unknown as Fields];
  const keysLeft = (array: unknown[]): PropertyKey[] =>
    index === 0 ? enumerableKeys(array) : enumerableKeys(array).slice(index);
  if (fieldsDiffer(walk, left, right, keysLeft(actual), keysLeft(expected))) return true;
  return actual.length !== expected.length && walk.found(actual, expected);
}

/** `Object.keys` would make a string of every index. Only `inspect` can list the other keys alone. */
function hasOnlyItems(array: unknown[]): boolean {
  const options = { maxArrayLength: 0, depth: 0, customInspect: false };
  return util().inspect(array, options) === `[ ... ${array.length} more items ]`;
}

function bytesDiffer(walk: Walk, actual: object, expected: object): boolean {
  const [left, right] = [actual, expected].map((value) => {
    if (util().types.isAnyArrayBuffer(value)) return new Uint8Array(value);
    if (!util().types.isDataView(value)) return value;
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }) as [Uint8Array, Uint8Array];
  for (let index = 0; index < Math.max(left.length, right.length); index++)
    if (walk.differsAt(index, left[index], right[index])) return true;
  return false;
}

/** The check that it passes, which stands for its kind. */
function builtInKindOf(value: object): unknown {
  const { isDate, isMap, isSet, isRegExp, isBoxedPrimitive } = util().types;
  for (const isKind of [isDate, isMap, isSet, isRegExp, isBoxedPrimitive])
    if (isKind(value)) return isKind;
  return undefined;
}

function builtInsDiffer(walk: Walk, actual: object, expected: object): boolean {
  const { types } = util();
  const kind = builtInKindOf(actual);
  if (kind !== builtInKindOf(expected)) return walk.found(actual, expected);
  const differIn = (keys: string[]): boolean =>
    keys.some((key) => walk.differsAt(key, (actual as Fields)[key], (expected as Fields)[key]));

  switch (kind) {
    case types.isDate: {
      const { getTime } = Date.prototype;
      return (
        !Object.is(getTime.call(actual), getTime.call(expected)) && walk.found(actual, expected)
      );
    }
    case types.isMap:
    case types.isSet:
      return collectionsDiffer(walk, actual as Collection, expected as Collection);
    case types.isRegExp:
      return differIn(['source', 'flags', 'lastIndex']);
    case types.isBoxedPrimitive:
      return walk.differsAt(VALUE, actual.valueOf(), expected.valueOf());
    default:
      return (types.isNativeError(actual) || actual instanceof Error) && differIn(ERROR_FIELDS);
  }
}

/** In any order. A key that is an object may stand for an equal one. */
function collectionsDiffer(walk: Walk, actual: Collection, expected: Collection): boolean {
  const isMap = util().types.isMap(actual);
  const unpaired = (own: Collection, other: Collection): unknown[] => {
    const members: unknown[] = [];
    for (const key of own.keys()) {
      if (isMap && typeof key === 'object' && key) members.push([key, valueIn(own, key)]);
      else if (!other.has(key)) members.push(isMap ? [key, valueIn(own, key)] : key);
    }
    return members;
  };
  if (isMap) {
    for (const [mapKey, value] of actual) {
      if ((typeof mapKey === 'object' && mapKey) || !expected.has(mapKey)) continue;
      if (walk.differsAt({ mapKey }, value, valueIn(expected, mapKey))) return true;
    }
  }
  const members = unpaired(actual, expected);
  if (members.length === 0 && actual.size === expected.size) return false;

  // Reversed, so that members which come in the same order are taken from the end.
  const candidates = unpaired(expected, actual).reverse();
  for (const member of members) {
    const index = indexOfMatch(walk, member, candidates);
    if (index < 0) return walk.foundUnmatched(member, candidates.at(-1));
    candidates.splice(index, 1);
  }
  if (candidates.length === 0) return false;
  return walk.foundUnmatched(undefined, candidates.at(-1));
}

function valueIn(map: Collection, key: unknown): unknown {
  return (map as Map<unknown, unknown>).get(key);
}

/** Searches from both ends, which is quick for the same order and for the opposite one. */
function indexOfMatch(walk: Walk, member: unknown, candidates: unknown[]): number {
  for (let low = 0, high = candidates.length - 1; low <= high; low++, high--) {
    if (walk.matches(member, candidates[high])) return high;
    if (low < high && walk.matches(member, candidates[low])) return low;
  }
  return -1;
}
