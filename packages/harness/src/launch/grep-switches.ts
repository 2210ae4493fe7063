import { NamePattern } from '@testwire/harness-fact';
import { sourceOf } from './source-of.js';

/** From here on, `node:test` also tries a pattern on the names of a test's groups, joined. */
const JOINS_NAMES = Number.parseInt(process.versions.node, 10) >= 22;

/**
 * The switches that make the `node:test` file at `path` run the tests that `grep` matches. Node
 * runs all inside a test that matches and looks into no other, so it may run more, but never less.
 */
export function nodeTestSwitches(grep: string, path: string): string[] {
  const { steps } = new NamePattern(grep);
  const source = sourceOf(path);
  const nestsOnlyInGroups = /\b(?:describe|suite)\b/.test(source) && !/\.test\s*\(/.test(source);
  const canJoin = JOINS_NAMES && !steps.some((step) => /[$^]/.test(step));
  let patterns = steps.map(expressionFor);
  if (nestsOnlyInGroups) patterns = canJoin ? [patterns.join('.* .*')] : patterns.slice(-1);
  if (steps.length > 1) patterns.push(escaped(grep));
  return [`--test-name-pattern=${patterns.join('|')}`];
}

/** The same for bats, whose tests have no levels, and whose patterns are those of POSIX. */
export function batsSwitches(grep: string): string[] {
  const posix = grep.replaceAll('\\d', '[0-9]').replaceAll('(?:', '(');
  return ['--filter', isExpression(grep) ? `${escaped(grep)}|${posix}` : escaped(grep)];
}

function expressionFor(step: string): string {
  const text = escaped(step);
  return text !== step && isExpression(step) ? `(?:${text}|${step})` : `(?:${text})`;
}

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\^{|]/g, '\\$&');
}

function isExpression(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}
