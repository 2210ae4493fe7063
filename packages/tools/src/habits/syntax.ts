import { withoutStubs } from '@testwire/formatter/base';
import type { AnyNode, Function as FunctionNode } from 'acorn';
import { getBuiltinModule } from '../process/originals.js';

let acorn: typeof import('acorn') | undefined;
/** A `beforeEach` hook is asked about for every test. */
const assigners = new Map<string, boolean>();

/** The source was cut out of a module or a class, whose context it may need. */
const LENIENT = {
  ecmaVersion: 'latest',
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
} as const;

/** The syntax tree of a function, unless it is bound, native or otherwise cannot be read. */
export function parseFunction(source: string): FunctionNode | undefined {
  if (/\{\s*\[native code\]\s*\}\s*$/.test(source)) return undefined;
  // A method parses only inside an object or a class.
  for (const text of [`(${source})`, `({${source}})`, `(class {${source}})`]) {
    try {
      // Few programs come here, and the others never pay for loading it.
      acorn ??= withoutStubs(() =>
        getBuiltinModule('node:module').createRequire(import.meta.url)('acorn'),
      );
      return firstFunctionIn(acorn?.parse(text, LENIENT) as AnyNode);
    } catch {}
  }
  return undefined;
}

/** Whether a function ends by returning an assignment, whose value is then not meant for its caller. */
export function returnsAssignment(source: string): boolean {
  const answer = assigners.get(source) ?? endsInAssignment(source);
  assigners.set(source, answer);
  return answer;
}

function endsInAssignment(source: string): boolean {
  const body = parseFunction(source)?.body;
  const last = body?.type === 'BlockStatement' ? body.body.at(-1) : body;
  const value = last?.type === 'ReturnStatement' ? last.argument : last;
  const result = value?.type === 'SequenceExpression' ? value.expressions.at(-1) : value;
  return result?.type === 'AssignmentExpression';
}

export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return node.type.includes('Function');
}

export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === 'string');
}

function firstFunctionIn(node: AnyNode): FunctionNode | undefined {
  return isFunction(node) ? node : childrenOf(node).map(firstFunctionIn).findLast(Boolean);
}
