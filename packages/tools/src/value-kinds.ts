import { getBuiltinModule } from './process/originals.js';
import { isThenable } from './run-steps.js';

let nodeUtil: typeof import('node:util') | undefined;

/** `node:util`, which a program that needs none of it does not load. */
export function util(): typeof import('node:util') {
  nodeUtil ??= getBuiltinModule('node:util');
  return nodeUtil;
}

/** Whether `await` would unwrap it. A mock that answers to every name is not asked. */
export function isPromise(value: unknown): boolean {
  try {
    return typeof value === 'object' && value !== null && 'then' in value && isThenable(value);
  } catch {
    return false;
  }
}

/** What a generator function returns, also one that was transpiled. */
export function isGenerator(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || util().types.isProxy(value)) return false;
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;
  return isIterable && 'next' in value && 'throw' in value && 'return' in value;
}

export function sourceOf(fn: unknown): string {
  return typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';
}

/** Also true of two realms' copies of one built-in: under jest, Node's own values have the other. */
export function isSamePrototype(a: object | null, b: object | null): boolean {
  if (a === b) return true;
  const [left, right] = [a, b].map(
    (prototype) => prototype && Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value,
  );
  return isGlobalBuiltIn(left) && isGlobalBuiltIn(right) && left.name === right.name;
}

function isGlobalBuiltIn(type: unknown): type is { name: string } {
  return sourceOf(type).endsWith('{ [native code] }') && Object(type).name in globalThis;
}
