import { compile, compileImportCalls } from './compile/compile.js';
import { isDependency, isTypeScript } from './files.js';

/** Quick to test, and true of every ES module. A comment or a string may match too. */
const MODULE_SYNTAX =
  /(?:^|[;}]|\*\/)[ \t]*(?:import|export)\b(?!\s*[(:=.])|\bimport\s*\.\s*meta\b/m;

/** What `require` runs for a file. */
export function asCommonJs(file: string, source: string): string {
  const needsCompiler = isTypeScript(file) || (!file.endsWith('.cjs') && isModuleSyntax(source));
  return needsCompiler ? compile(file, source, 'commonjs') : asPlainJavaScript(file, source);
}

/** What `import` runs for an ES module, or for JSON. */
export function asModule(file: string, source: string): string {
  const needsCompiler = isTypeScript(file) || file.endsWith('.json');
  return needsCompiler ? compile(file, source, 'module') : asPlainJavaScript(file, source);
}

function asPlainJavaScript(file: string, source: string): string {
  return !isDependency(file) && mayCallImport(source) ? compileImportCalls(file, source) : source;
}

/** A line of a comment, such as one with a type in JSDoc, does not count. */
function mayCallImport(source: string): boolean {
  for (const { index } of source.matchAll(/\bimport\s*\(/g)) {
    const before = source.slice(source.lastIndexOf('\n', index) + 1, index);
    if (!/^\s*(?:\*|\/[*/])/.test(before) || before.includes('*/')) return true;
  }
  return false;
}

export function isModuleSyntax(source: string): boolean {
  if (!MODULE_SYNTAX.test(source)) return false;
  try {
    process.getBuiltinModule('node:vm').compileFunction(source.replace(/^#!/, '//'));
    return false;
  } catch {
    return true;
  }
}
