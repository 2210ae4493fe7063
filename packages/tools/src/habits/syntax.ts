import { withoutStubs } from '@testwire/formatter/base';
import type { AnyNode, Function as FunctionNode } from 'acorn';
import { getBuiltinModule } from '../process/originals.js';

let acorn: typeof import('acorn') | undefined;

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
