import { kindOf } from '@testwire/events';
import { sourceOf, util } from '../value-kinds.js';
import { ENTRIES, isIterator, LISTED_ENTRIES, listsEntries } from './entries.js';
import { pathOf } from './findings.js';

/** One way in which an instance shows its state: a getter, its entries or a conversion. */
export interface View {
  label: string;
  read(owner: object): unknown;
  /** Whether `shown` is less than all that there is to see. */
  doubtAbout?(shown: unknown): 'hidden' | 'unfinished' | undefined;
}

/** What the instances of one prototype have in common. */
export interface Shape {
  isPlain: boolean;
  /** Of a class other than the language's own. */
  isInstance?: boolean;
  /** Bytes or a key, which Node compares best. */
  isBinary?: boolean;
  views: View[];
  /** Some versions of Node keep caches there. The views tell all. */
  hasInternalSymbols: boolean;
  hidesContents(instance: object): boolean;
}

/** Their contents are compared directly. Their getters would add only noise, such as an offset. */
const BUILT_IN =
  /^(?:Object|Array|Map|Set|Date|RegExp|Error|Number|String|Boolean|BigInt|Symbol|\w+\d+(?:Clamped)?Array|DataView|(?:Shared)?ArrayBuffer)$/;
const BINARY = /\d\w*Array$|Buffer$|^DataView$/;
const FULLY_SHOWN = ['URL', 'URLSearchParams', 'Headers', 'FormData'];
/** Reading these would take an `await`, or use them up. */
const UNREADABLE = ['Blob', 'ReadableStream'];
const CONVERSIONS: PropertyKey[] = ['toJSON', 'toString', 'valueOf', 'resolvedOptions'];
const INSPECT = Symbol.for('nodejs.util.inspect.custom');
/** Code that assigns to a public field of its own object, as a getter that keeps its result does. */
const WRITES =
  /\bthis\.[\w$]+\s*(?:\+\+|--|[-+*|&?]{0,2}=(?!=))|(?:\+\+|--)this\.[\w$]|defineProperty\(\s*this\b/;
const THREW = Symbol('threw when read');

const PLAIN: Shape = {
  isPlain: true,
  views: [],
  hasInternalSymbols: false,
  hidesContents: () => false,
};
const shapes = new WeakMap<object, Shape>();

export function shapeOf(prototype: object | null): Shape {
  if (prototype === Object.prototype || prototype === Array.prototype || !prototype) return PLAIN;
  let shape = shapes.get(prototype);
  if (!shape) {
    shape = describe(prototype);
    shapes.set(prototype, shape);
  }
  return shape;
}

/** What `owner` shows through `view`. All errors are alike, and no stack tells two errors apart. */
export function read(view: View, owner: object): unknown {
  try {
    const shown = view.read(owner);
    // Nobody else has asked for this promise, so nobody else would handle its rejection.
    if (typeof shown === 'object' && util().types.isPromise(shown)) shown.catch(() => {});
    return owner instanceof Error ? withoutStack(shown) : shown;
  } catch {
    return THREW;
  }
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** An object of the class of `instance` that has `fields`, and no other state. */
export function withFields(instance: object, fields: object = { ...instance }): object {
  return Object.create(Object.getPrototypeOf(instance), Object.getOwnPropertyDescriptors(fields));
}

/** A view for each field of the records that `view` has shown. */
export function fieldViews({ view, shown }: { view: View; shown: unknown[] }): View[] {
  if (!shown.every((value) => kindOf(value) === 'Object')) return [];
  return Object.keys(Object.assign({}, ...shown)).map((key) => ({
    label: view.label + pathOf([key]),
    read: (owner) => Reflect.get(read(view, owner) as object, key),
  }));
}

function describe(prototype: object): Shape {
  const members = new Map<PropertyKey, View | undefined>();
  const classes: { name: string }[] = [];
  let level: object | null = prototype;
  for (; level && !isBuiltIn(level); level = Object.getPrototypeOf(level)) {
    if (Object.hasOwn(level, 'constructor') && level.constructor) classes.push(level.constructor);
    for (const key of Reflect.ownKeys(level))
      if (!members.has(key)) members.set(key, viewOf(level, key));
  }
  const isAny = (names: string[]): boolean => classes.some(({ name }) => names.includes(name));
  const [type] = classes;
  if (type && FULLY_SHOWN.includes(type.name) && type === Reflect.get(globalThis, type.name)) {
    const view = members.get('toString') ?? ENTRIES;
    return { isPlain: false, views: [view], hasInternalSymbols: true, hidesContents: () => false };
  }
  // These add only the time at which it was made.
  if (isAny(['Event'])) for (const key of ['timeStamp', INSPECT]) members.delete(key);
  const views = [...members.values()].filter((view) => view !== undefined);
  if (isAny(['WeakRef']))
    views.push({ label: '.deref()', read: (owner) => (owner as WeakRef<object>).deref() });

  const isUnreadable = isAny(UNREADABLE);
  const mayHaveState =
    (!level || !Object.getPrototypeOf(level)) &&
    classes.some((type) => /#|\bthis\b|\[native code\]/.test(sourceOf(type)));
  return {
    isPlain: false,
    isInstance: classes.length > 0,
    isBinary: isAny(['KeyObject', 'CryptoKey']) || BINARY.test(level?.constructor?.name ?? ''),
    views,
    hasInternalSymbols: false,
    hidesContents: (instance) =>
      isUnreadable ||
      (isIterator(instance) && showsNoFields(instance)) ||
      (mayHaveState &&
        showsNoFields(instance) &&
        views.every((view) => read(view, instance) === THREW)),
  };
}

function isBuiltIn(prototype: object): boolean {
  if (prototype === Buffer.prototype) return true;
  const type = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return BUILT_IN.test(type?.name) && sourceOf(type).includes('[native code]');
}

function viewOf(prototype: object, key: PropertyKey): View | undefined {
  const { get, value } = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
  const label = pathOf([key]);
  const call = (owner: object, ...args: unknown[]): unknown =>
    Reflect.apply(Reflect.get(owner, key), owner, args);
  if (key === Symbol.toStringTag || key === 'constructor') return undefined;
  if (get && WRITES.test(sourceOf(get))) {
    // It is given a copy, which has no private state. If it needs that, it shows nothing.
    const doubtAbout = (shown: unknown): 'hidden' | undefined =>
      shown === THREW ? 'hidden' : undefined;
    return { label, read: (owner) => Reflect.get(owner, key, withFields(owner)), doubtAbout };
  }
  if (get) return { label, read: (owner) => Reflect.get(owner, key) };
  if (typeof value !== 'function') return undefined;
  if (CONVERSIONS.includes(key)) return { label: `${label}()`, read: call };
  if (key === Symbol.toPrimitive)
    return { label, read: (owner) => ['string', 'number'].map((hint) => call(owner, hint)) };
  if (key === INSPECT) return { label: '[inspected]', read: inspected };
  if (key === 'entries' && !(Symbol.iterator in prototype) && listsEntries(value))
    return LISTED_ENTRIES;
  return key === Symbol.iterator ? ENTRIES : undefined;
}

function inspected(owner: object): string {
  const limits = { depth: 8, maxArrayLength: null, maxStringLength: null };
  return util().inspect(owner, { ...limits, sorted: true, breakLength: Infinity });
}

function withoutStack(shown: unknown): unknown {
  if (typeof shown === 'string') return shown.replace(/(?:\n|\\n) +at .*/g, '');
  return kindOf(shown) === 'Object' ? { ...(shown as object), stack: undefined } : shown;
}

function showsNoFields(instance: object): boolean {
  return Reflect.ownKeys({ ...instance }).length === 0;
}
