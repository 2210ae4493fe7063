import {
  type JsonObject,
  type JsonValue,
  OPAQUE_BRAND,
  setOwn,
  type Tagged,
} from './json-value.js';

/** How much of a value is kept. What is cut leaves a note in its place. */
export interface ValueLimits {
  /** Values in all. */
  values: number;
  /** Characters in all; one string may take half of them. */
  characters: number;
  depth: number;
}

/** Keeps the JSON of any one event well under the 16 MiB that a reader allows a line. */
export const WIRE_LIMITS: ValueLimits = { values: 100_000, characters: 1_500_000, depth: 100 };

const opaque = (text: string): Tagged => ({ $type: 'opaque', text });

/** Turns any value into JSON data, within limits that all its calls share. It never throws. */
export class ValueEncoder {
  /** Whether a limit has left anything out. */
  hasCut = false;
  readonly #limits: ValueLimits;
  readonly #ancestors: object[] = [];
  #values = 0;
  #characters = 0;

  constructor(limits: ValueLimits) {
    this.#limits = limits;
  }

  encode(value: unknown): JsonValue {
    this.#values++;
    switch (typeof value) {
      case 'string':
        return this.#text(value);
      case 'boolean':
        return value;
      case 'number':
        if (Object.is(value, -0)) return { $type: 'number', text: '-0' };
        return Number.isFinite(value) ? value : { $type: 'number', text: String(value) };
      case 'bigint':
        return { $type: 'bigint', text: this.#text(String(value)) };
      case 'undefined':
        return { $type: 'undefined' };
      case 'symbol':
        return opaque(this.#text(String(value)));
      default:
        return value === null ? null : this.#guard(() => this.#reference(value as object));
    }
  }

  /** Getters and proxies run the user's code. */
  #guard(read: () => JsonValue): JsonValue {
    try {
      return read();
    } catch (error) {
      const message = error instanceof Error ? `: ${this.#text(String(error.message))}` : '';
      return opaque(`[threw when read${message}]`);
    }
  }

  #text(text: string): string {
    const { characters } = this.#limits;
    const room = Math.max(40, Math.min(characters / 2, characters - this.#characters));
    this.#characters += Math.min(text.length, room);
    if (text.length <= room) return text;
    this.hasCut = true;
    return `${text.slice(0, room)}… (${text.length - room} more characters)`;
  }

  #reference(value: object): JsonValue {
    if (typeof value === 'function') {
      return opaque(`[Function ${this.#text(String(value.name || 'anonymous'))}]`);
    }
    const position = this.#ancestors.indexOf(value);
    if (position >= 0) return { $type: 'cycle', up: this.#ancestors.length - position };
    if (this.#ancestors.length >= this.#limits.depth)
      return this.#cut(`[${this.#nameOf(value)} …]`);

    this.#ancestors.push(value);
    try {
      return this.#object(value);
    } finally {
      this.#ancestors.pop();
    }
  }

  // The tag tells the kind of an object from any realm, which `instanceof` does not.
  #object(value: object): JsonValue {
    if (Array.isArray(value)) return this.#items(value, value.length);
    if (OPAQUE_BRAND in value) return opaque(this.#text(String(value)));
    const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
    switch (kind) {
      case 'Date':
        return { $type: 'date', text: (value as Date).toJSON() ?? 'Invalid Date' };
      case 'RegExp': {
        const { source, flags } = value as RegExp;
        return { $type: 'regexp', source: this.#text(source), flags };
      }
      case 'Map':
      case 'Set': {
        const items = this.#items(value as Set<unknown>, (value as Set<unknown>).size);
        return { $type: kind === 'Map' ? 'map' : 'set', items };
      }
      case 'Error':
      case 'DOMException':
        return this.#error(value as Error);
      case 'URL':
      case 'URLSearchParams':
      case 'Number':
      case 'String':
      case 'Boolean':
        return opaque(`[${kind} ${this.#text(String(value))}]`);
      case 'ArrayBuffer':
        return this.#instance(kind, { items: new Uint8Array(value as ArrayBuffer) });
    }
    if (ArrayBuffer.isView(value) && kind !== 'DataView') {
      const items = this.#items(value as Uint8Array, (value as Uint8Array).length);
      return { $type: 'object', name: this.#nameOf(value), fields: { items } };
    }
    return this.#instance(this.#nameOf(value), value);
  }

  #instance(name: string, value: object): JsonValue {
    const fields = this.#fields(value, Object.keys(value));
    return name === 'Object' && !('$type' in fields) ? fields : { $type: 'object', name, fields };
  }

  #error(error: Error): Tagged {
    const hidden = ['cause', 'errors'].filter((key) => Object.hasOwn(error, key));
    return {
      $type: 'error',
      name: this.#text(String(error.name)),
      message: this.#text(String(error.message)),
      stack: this.#text(String(error.stack ?? '')),
      fields: this.#fields(error, [...new Set([...Object.keys(error), ...hidden])]),
    };
  }

  #items(values: Iterable<unknown>, size: number): JsonValue[] {
    const items: JsonValue[] = [];
    for (const value of values) {
      if (this.#isFull()) return [...items, this.#cut(`… ${size - items.length} more`)];
      items.push(this.encode(value));
    }
    return items;
  }

  #fields(object: object, keys: string[]): JsonObject {
    const fields: JsonObject = {};
    for (const [index, key] of keys.entries()) {
      if (this.#isFull()) return { ...fields, '…': this.#cut(`${keys.length - index} more`) };
      const value = this.#guard(() => this.encode(Reflect.get(object, key)));
      setOwn(fields, this.#text(key), value);
    }
    return fields;
  }

  #nameOf(value: object): string {
    const name = String(Object.getPrototypeOf(value)?.constructor?.name || 'Object');
    return name === 'Object' ? name : this.#text(name);
  }

  #cut(note: string): Tagged {
    this.hasCut = true;
    return opaque(note);
  }

  #isFull(): boolean {
    return this.#values >= this.#limits.values || this.#characters >= this.#limits.characters;
  }
}
