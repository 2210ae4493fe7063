// Jest runs the sources as CommonJS, which lacks `import.meta.url`. This gives each file its own.
const { pathToFileURL } = require('node:url');
const ts = require('typescript');

const isImportMetaUrl = (node) =>
  ts.isPropertyAccessExpression(node) &&
  node.expression.keywordToken === ts.SyntaxKind.ImportKeyword &&
  node.name.text === 'url';

exports.name = 'import-meta-url';
exports.version = 1;
exports.factory = () => (context) => (file) => {
  const visit = (node) =>
    isImportMetaUrl(node)
      ? ts.factory.createStringLiteral(pathToFileURL(file.fileName).href)
      : ts.visitEachChild(node, visit, context);
  return visit(file);
};
