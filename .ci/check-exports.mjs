// Usage: node .ci/check-exports.mjs [PACKAGES], after a build.
// Checks that a package exports each name that its declarations take from another layer. Under a
// strict layout such as pnpm's, someone who installs only that package has no other way to name it.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';

const root = resolve(process.argv[2] ?? 'packages');
const packages = readdirSync(root).map((name) => {
  const { exports } = JSON.parse(readFileSync(join(root, name, 'package.json'), 'utf8'));
  const dist = join(root, name, 'dist');
  return {
    name,
    files: readdirSync(dist, { recursive: true })
      .filter((file) => file.endsWith('.d.mts'))
      .map((file) => join(dist, file)),
    entries: Object.values(exports)
      .filter((entry) => entry.import)
      .map((entry) => join(root, name, entry.import.replace(/\.mjs$/, '.d.mts'))),
  };
});
const program = ts.createProgram(
  packages.flatMap(({ files }) => files),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

const isLayer = (specifier) => specifier.text.startsWith('@testwire/');
const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The name in `node`, if that is `import { Name }`, `import('layer').Name` or `layer.Name`. */
function borrowedName(node) {
  if (ts.isImportSpecifier(node))
    return isLayer(node.parent.parent.parent.moduleSpecifier) && (node.propertyName ?? node.name);
  if (ts.isImportTypeNode(node)) return isLayer(node.argument.literal) && node.qualifier;
  if (!ts.isQualifiedName(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  const [source] = checker.getSymbolAtLocation(node.left ?? node.expression)?.declarations ?? [];
  const isFromLayer =
    source && ts.isNamespaceImport(source) && isLayer(source.parent.parent.moduleSpecifier);
  return isFromLayer && (node.right ?? node.name);
}

function borrowedNames(node) {
  const names = [];
  ts.forEachChild(node, (child) => {
    const name = borrowedName(child);
    names.push(...(name ? [name] : []), ...borrowedNames(child));
  });
  return names;
}

function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker.getExportsOfModule(module).map(original);
}

for (const { name, files, entries } of packages) {
  const exported = new Set(entries.flatMap(exportsOf));
  const missing = files
    .flatMap((file) => borrowedNames(program.getSourceFile(file)))
    .filter((node) => !exported.has(original(checker.getSymbolAtLocation(node))))
    .map((node) => node.getText());
  if (missing.length === 0) continue;
  console.error(`${name}: uses but does not export ${[...new Set(missing)].sort().join(', ')}`);
  process.exitCode = 1;
}
if (!process.exitCode)
  console.log(`Each of ${packages.length} packages exports the names that it uses.`);
