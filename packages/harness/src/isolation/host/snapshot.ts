const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys } = Reflect;
const { is } = Object;

/** As from `globalThis` to `Intl`, to `DateTimeFormat`, and to its prototype. */
const DEPTH = 3;

type Key = string | symbol;

interface Recorded {
  name: string;
  prototype: object | null;
  isExtensible: boolean;
  members: Map<Key, PropertyDescriptor>;
  /** Keys whose values may come and go. */
  ignored: readonly Key[];
}

export interface Change {
  owner: object;
  /** As in `Array.prototype.at`. */
  name: string;
  /** Set for a member that is new. */
  addedKey?: Key;
}

/** The members of some objects, and of the classes and namespaces in them, as they first were. */
export class Snapshot {
  readonly #objects = new Map<object, Recorded>();
  /** For each accessor that has been used, what tells whether it gives its first value still. */
  readonly #accessors: { owner: object; name: string; isIntact(): boolean }[] = [];

  /** Records `owner` and what it holds. The getters of `owner` are followed once they are used. */
  add(owner: object, name: string, ignored: readonly Key[] = []): void {
    this.#objects.delete(owner);
    for (const key of ownKeys(owner)) if (!ignored.includes(key)) this.#follow(owner, name, key);
    this.addPlain(owner, name, DEPTH, ignored);
  }

  /** Records `owner`, and what it holds to that depth. */
  addPlain(owner: object, name: string, depth = 0, ignored: readonly Key[] = []): void {
    if (this.#objects.has(owner)) return;
    const members = new Map<Key, PropertyDescriptor>();
    const prototype = getPrototypeOf(owner);
    this.#objects.set(owner, {
      name,
      prototype,
      isExtensible: isExtensible(owner),
      members,
      ignored,
    });
    for (const key of ownKeys(owner)) {
      if (ignored.includes(key)) continue;
      const member = getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
      members.set(key, member);
      if (depth > 0 && isWorthEntering(key, member.value))
        this.addPlain(member.value, nameOf(name, key), depth - 1);
    }
    if (prototype) this.addPlain(prototype, `the prototype of ${name}`);
  }

  hasChanged(owner: object): boolean {
    const recorded = this.#objects.get(owner);
    return recorded !== undefined && !isSame(owner, recorded);
  }

  /** Takes the present state of a member for the right one. */
  accept(owner: object, key: Key): void {
    const member = getOwnPropertyDescriptor(owner, key);
    if (member) this.#objects.get(owner)?.members.set(key, member);
  }

  *changes(): Generator<Change> {
    for (const [owner, recorded] of this.#objects)
      if (!isSame(owner, recorded)) yield* changesIn(owner, recorded);
    for (const accessor of this.#accessors) if (!accessor.isIntact()) yield accessor;
  }

  /** Node loads much on first use, so calling each getter now would take longer than a file does. */
  #follow(owner: object, ownerName: string, key: Key): void {
    const member = getOwnPropertyDescriptor(owner, key);
    if (!member?.get || !member.configurable) return;
    const { get, set } = member;
    const name = nameOf(ownerName, key);
    const expect = (value: unknown): void => {
      this.#accessors.push({ owner, name, isIntact: () => is(Reflect.get(owner, key), value) });
      if (isWorthEntering(key, value)) this.addPlain(value, name, DEPTH - 1);
    };
    const snapshot = this;
    let isUsed = false;
    function getter(this: unknown): unknown {
      if (isUsed) return get.call(this);
      isUsed = true;
      const isInPlace = getOwnPropertyDescriptor(owner, key)?.get === getter;
      const value = get.call(this);
      // Such a getter often puts its value in its own place.
      if (isInPlace) snapshot.accept(owner, key);
      expect(value);
      return value;
    }
    function setter(this: unknown, value: unknown): void {
      if (!isUsed) snapshot.#accessors.push({ owner, name, isIntact: () => false });
      isUsed = true;
      set?.call(this, value);
    }
    defineProperty(owner, key, { get: getter, ...(set && { set: setter }) });
  }
}

/** A private member holds the workings of its owner, and a plain function holds nothing. */
function isWorthEntering(key: Key, value: unknown): value is object {
  if (typeof key !== 'string' || key.startsWith('_')) return false;
  return typeof value === 'function' ? /^[A-Z]/.test(key) : typeof value === 'object' && !!value;
}

function nameOf(ownerName: string, key: Key): string {
  return typeof key === 'string' ? `${ownerName}.${key}` : `${ownerName}[${String(key)}]`;
}

/** This runs for some hundred objects after every file, so it only answers yes or no. */
function isSame(owner: object, recorded: Recorded): boolean {
  const { members, ignored } = recorded;
  let count = 0;
  for (const key of ownKeys(owner)) {
    if (isSameMember(members.get(key), getOwnPropertyDescriptor(owner, key))) count++;
    else if (!ignored.includes(key)) return false;
  }
  return count === members.size && hasSameShape(owner, recorded);
}

function hasSameShape(owner: object, recorded: Recorded): boolean {
  return (
    getPrototypeOf(owner) === recorded.prototype && isExtensible(owner) === recorded.isExtensible
  );
}

function isSameMember(old?: PropertyDescriptor, now?: PropertyDescriptor): boolean {
  if (!old || !now) return false;
  const isSameContent = is(old.value, now.value) && old.get === now.get && old.set === now.set;
  return isSameContent && old.writable === now.writable && old.configurable === now.configurable;
}

function* changesIn(owner: object, recorded: Recorded): Generator<Change> {
  const { name, members, ignored } = recorded;
  if (!hasSameShape(owner, recorded)) yield { owner, name };
  for (const [key, member] of members)
    if (!isSameMember(member, getOwnPropertyDescriptor(owner, key)))
      yield { owner, name: nameOf(name, key) };
  for (const key of ownKeys(owner))
    if (!members.has(key) && !ignored.includes(key))
      yield { owner, name: nameOf(name, key), addedKey: key };
}
