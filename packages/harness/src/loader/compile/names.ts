import type { AnyNode, CallExpression, Literal } from 'acorn';
import type { Edit } from './edits.js';
import type { Visit } from './syntax.js';

const PURE = '/* @__PURE__ */ ';

/**
 * esbuild renames some functions and classes, so it passes every one to a helper, `__name`, that
 * sets its name. A function that is turned into a string would miss that helper. So each call goes:
 * where the name is right anyway for good, and elsewhere in favour of `Object.defineProperty`.
 */
export function nameEdits(nodes: Visit[], code: string): Edit[] {
  const helper = /^var (__name\d*) = \(target, value\) => __defProp.*/m.exec(code);
  if (!helper) return [];
  const edits = nodes.flatMap((visit) => {
    const { node } = visit;
    const isCall = node.type === 'CallExpression' && nameOf(node.callee) === helper[1];
    return isCall ? replaceCall(node, visit.parent as Visit, code) : [];
  });
  // With no call found, the code has syntax that is too new for the parser, and stays as it is.
  if (edits.length === 0) return [];
  return [...edits, { start: helper.index, end: helper.index + helper[0].length, text: '' }];
}

function replaceCall(call: CallExpression, parent: Visit, code: string): Edit[] {
  const [target, literal] = call.arguments as [AnyNode, Literal];
  const start = code.endsWith(PURE, call.start) ? call.start - PURE.length : call.start;
  const around = (before: string, after: string): Edit[] => [
    { start, end: target.start, text: before },
    { start: target.end, end: call.end, text: after },
  ];
  const remove = ({ start, end }: AnyNode): Edit[] => [{ start, end, text: '' }];

  const { node: holder, parent: outer } = parent;
  if (holder.type === 'ExpressionStatement') {
    // `function a() {} __name(a, "a");`
    if (nameOf(target) === literal.value && isDeclaredBeside(holder, outer)) return remove(holder);
    // `class A { static { __name(this, "A"); } }`
    if (target.type === 'ThisExpression' && outer?.node.type === 'StaticBlock') {
      const owner = outer.parent?.parent;
      const isAlone = outer.node.body.length === 1;
      if (isAlone && owner && ownName(owner.node, owner.parent?.node) === literal.value)
        return remove(outer.node);
    }
  } else if (ownName(target, holder) === literal.value) {
    // `const a = __name(() => {}, "a")`
    // One with a name of its own may start a statement, where it would become a declaration.
    return 'id' in target && target.id ? around('(', ')') : around('', '');
  }
  const value = code.slice(literal.start, literal.end);
  return around('Object.defineProperty(', `, "name", { value: ${value}, configurable: true })`);
}

function isDeclaredBeside(statement: AnyNode, block: Visit | undefined): boolean {
  const siblings = block && 'body' in block.node ? block.node.body : undefined;
  if (!Array.isArray(siblings)) return false;
  const before = siblings[siblings.indexOf(statement as never) - 1];
  const declaration = before && 'declaration' in before ? before.declaration : before;
  return declaration?.type === 'FunctionDeclaration';
}

/** The name that the language gives to a function or a class that `holder` holds. */
function ownName(node: AnyNode, holder: AnyNode | undefined): unknown {
  if (!/^(?:Arrow)?(?:Function|Class)/.test(node.type)) return undefined;
  if ('id' in node && node.id) return nameOf(node.id);
  switch (holder?.type) {
    case 'VariableDeclarator':
      return nameOf(holder.id);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return nameOf(holder.left);
    case 'Property':
    case 'PropertyDefinition':
      if (holder.computed) return undefined;
      return holder.key.type === 'Literal' ? holder.key.value : nameOf(holder.key);
    default:
      return undefined;
  }
}

function nameOf(node: AnyNode): string | undefined {
  if (node.type === 'PrivateIdentifier') return `#${node.name}`;
  return node.type === 'Identifier' ? node.name : undefined;
}
