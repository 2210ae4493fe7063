import type { AnyNode, Function as FunctionNode } from 'acorn';
import { childrenOf, isFunction } from './syntax.js';

/** `unknown`: it goes on to code that cannot be seen, and that may or may not do without it. */
export type Need = 'none' | 'unknown' | 'needed';

/** A mention of a variable, and the node that it is part of. */
type Use = [node: AnyNode, parent: AnyNode];

/** What other runners' arguments are called, and what a minifier makes of that. */
const HABITUAL_NAME =
  /^_*(?:..?|done|callback|next|end|finish(?:ed)?|test|tap|assert|ctx|context)\d*$/i;

/** Whether a function can do its work if it is called with only `given` arguments. */
export function needForArguments(fn: FunctionNode, given: number): Need {
  const needs = fn.params.slice(given).map((parameter): Need => {
    if (parameter.type === 'Identifier') return needFor(parameter.name, fn);
    return ['ObjectPattern', 'ArrayPattern'].includes(parameter.type) ? 'needed' : 'none';
  });
  if (needs.includes('needed')) return 'needed';
  // A spy or a transpiled function copies the parameters of the one it calls, but passes these.
  const forwards = usesOf('arguments', fn.body, fn as AnyNode).some(isPassedOn);
  return forwards || needs.includes('unknown') ? 'unknown' : 'none';
}

function needFor(name: string, fn: FunctionNode): Need {
  const uses = usesOf(name, fn.body, fn as AnyNode).filter((use) => !isDiscarded(use));
  if (uses.length === 0 || uses.some(allowsForAbsence)) return 'none';
  return uses.some(isCalledOrRead) || HABITUAL_NAME.test(name) ? 'needed' : 'unknown';
}

/** As in `void t`, which only quiets a linter. */
function isDiscarded([, parent]: Use): boolean {
  if (parent.type === 'UnaryExpression') return parent.operator === 'void';
  return parent.type === 'ExpressionStatement';
}

/** The code asks whether it has a value, or gives it one: a default, by hand or transpiled. */
function allowsForAbsence([node, parent]: Use): boolean {
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'LogicalExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'VariableDeclarator':
      return parent.id === node;
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node;
    case 'UnaryExpression':
      return parent.operator === '!' || parent.operator === 'typeof';
    case 'BinaryExpression':
      return /^(?:[!=]=|[<>]=?$)/.test(parent.operator);
    case 'MemberExpression':
    case 'CallExpression':
      return parent.optional && isCalledOrRead([node, parent]);
    default:
      return parent.type === 'SpreadElement';
  }
}

function isCalledOrRead([node, parent]: Use): boolean {
  if (parent.type === 'VariableDeclarator') return parent.id.type !== 'Identifier';
  if (parent.type === 'MemberExpression') return parent.object === node;
  return 'callee' in parent && parent.callee === node;
}

function isPassedOn([, parent]: Use): boolean {
  return parent.type !== 'MemberExpression';
}

function usesOf(name: string, node: AnyNode, parent: AnyNode): Use[] {
  if (node.type === 'Identifier')
    return node.name === name && isVariable(node, parent) ? [[node, parent]] : [];
  if (declaredBy(node).includes(name)) return [];
  return childrenOf(node).flatMap((child) => usesOf(name, child, node));
}

/** As opposed to the name of a property or a label. */
function isVariable(node: AnyNode, parent: AnyNode): boolean {
  if ('label' in parent || parent.type === 'MetaProperty') return false;
  if (!('computed' in parent) || parent.computed) return true;
  return parent.type === 'MemberExpression' ? parent.object === node : parent.value === node;
}

/** The names that mean something else inside `node` than around it. */
function declaredBy(node: AnyNode): string[] {
  if (isFunction(node)) {
    const own = node.type === 'ArrowFunctionExpression' ? [] : ['arguments'];
    return [...own, ...[node.id, ...node.params].flatMap(boundBy), ...varsIn(node.body)];
  }
  if (node.type === 'CatchClause') return boundBy(node.param);
  if (node.type === 'ClassExpression') return boundBy(node.id);
  const statements =
    node.type === 'SwitchStatement' ? node.cases.flatMap(childrenOf) : childrenOf(node);
  return statements.flatMap((child) => {
    if (child.type === 'VariableDeclaration') return child.kind === 'var' ? [] : boundBy(child);
    return child.type.endsWith('Declaration') && 'id' in child ? boundBy(child.id) : [];
  });
}

function varsIn(node: AnyNode): string[] {
  if (node.type === 'VariableDeclaration' && node.kind === 'var') return boundBy(node);
  return isFunction(node) ? [] : childrenOf(node).flatMap(varsIn);
}

function boundBy(node: AnyNode | null | undefined): string[] {
  if (!node) return [];
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'VariableDeclarator') return boundBy(node.id);
  if (node.type === 'AssignmentPattern') return boundBy(node.left);
  return node.type === 'Property' ? boundBy(node.value) : childrenOf(node).flatMap(boundBy);
}
