import { kindOf, TestwireError } from '@testwire/events';
import { failureFrom, isStopSignal } from '@testwire/test-state';
import { callUser, defineTool } from '../define-tool.js';
import type { ToolContext } from '../tool-call.js';
import { isPromise } from '../value-kinds.js';

/** A library's types, as tools. No call narrows a type, since the test goes on after a failure. */
export type ToolsFrom<Library> = Calls<Library> & {
  [Key in keyof Library]: Key extends Capitalize<Key & string>
    ? Library[Key]
    : Library[Key] extends (...args: never[]) => unknown
      ? ToolsFrom<Library[Key]>
      : Library[Key];
};

/** TypeScript cannot map overloads, only match a fixed number of them. Fewer match too. */
type Calls<Fn> = Fn extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
}
  ? Call<A6, R6> & Call<A5, R5> & Call<A4, R4> & Call<A3, R3> & Call<A2, R2> & Call<A1, R1>
  : unknown;

type Call<Args extends unknown[], Returned> = (...args: Args) => Outcome<Returned>;

type Outcome<Returned> = [Returned] extends [ReturnType<() => void>]
  ? boolean
  : Returned extends PromiseLike<infer Value>
    ? Promise<Outcome<Value>>
    : Returned | false;

type Assertion = (...args: unknown[]) => unknown;

/**
 * Turns a library whose assertions throw, such as `node:assert`, into tools. Each call is a result,
 * and returns whether it passed. Classes and other values stay as they are, and so does `library`.
 */
export function toolsFrom<Library extends object>(library: Library): ToolsFrom<Library> {
  if (Object(library) !== library) {
    const message = `toolsFrom takes an assertion library, not ${kindOf(library)}.`;
    throw new TestwireError('INVALID_ARGUMENT', message);
  }
  return convert(library, 'assert', undefined, new Map()) as ToolsFrom<Library>;
}

/** `converted` ends the cycles, such as `assert.strict.strict`. */
function convert(
  source: object,
  name: string,
  owner: unknown,
  converted: Map<object, object>,
): object {
  const known = converted.get(source);
  if (known) return known;
  const tools = typeof source === 'function' ? toolFrom(source as Assertion, name, owner) : {};
  converted.set(source, tools);
  for (const key of memberNames(source)) {
    const member: unknown = Reflect.get(source, key);
    const isAssertion = typeof member === 'function' && !/^[A-Z]/.test(key);
    const value = isAssertion ? convert(member, key, source, converted) : member;
    Object.defineProperty(tools, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return tools;
}

/** Inherited ones too, for a library that is an instance of a class. */
function memberNames(source: object): string[] {
  if (typeof source === 'function') return Object.keys(source);
  const prototype = Object.getPrototypeOf(source);
  const inherited = prototype && Object.getPrototypeOf(prototype) ? memberNames(prototype) : [];
  return [...inherited, ...Object.getOwnPropertyNames(source)].filter(
    (key) => key !== 'constructor',
  );
}

function toolFrom(assertion: Assertion, operator: string, owner: unknown): Assertion {
  return defineTool((context, ...args: unknown[]) => {
    const last = args.at(-1);
    const hasMessage = typeof last === 'string' && args.length >= Math.max(2, assertion.length);
    const name = hasMessage ? last : operator;
    const pass = (value: unknown): unknown =>
      context.result({ pass: true, name }) && (value ?? true);
    const fail = (error: unknown): boolean => postFailure(context, error, name, args);
    let value: unknown;
    try {
      value = callUser(() => assertion.apply(owner, args));
    } catch (error) {
      return fail(error);
    }
    return isPromise(value) ? Promise.resolve(value).then(pass, fail) : pass(value);
  });
}

function postFailure(context: ToolContext, error: unknown, name: string, args: unknown[]): boolean {
  if (isStopSignal(error)) throw error;
  const diagnostics = { ...failureFrom(error).diagnostics };
  const { name: kind, generatedMessage } = Object(error);
  // The result has the user's line, and these frames add only ours.
  if (kind === 'AssertionError') delete diagnostics.stack;
  // For a falsy value, node:assert quotes the source of its caller, which is now this file.
  if (generatedMessage && diagnostics.operator === '==' && diagnostics.expected !== args[1])
    diagnostics.message = 'Expected a truthy value.';
  return context.result({ pass: false, name, diagnostics });
}
