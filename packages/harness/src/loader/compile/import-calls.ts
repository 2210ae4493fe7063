import type { Edit } from './edits.js';
import type { Visit } from './syntax.js';

/** It names nothing outside itself, so that a function with it can run elsewhere. */
const UNWRAP =
  '.then((m) => m.default && typeof m.default === "object" && "__esModule" in m.default ? m.default : m)';

/** Makes `import()` of a module that was compiled to CommonJS give the exports that it declared. */
export function importCallEdits(nodes: Visit[]): Edit[] {
  return nodes
    .filter(({ node }) => node.type === 'ImportExpression')
    .map(({ node }) => ({ start: node.end, end: node.end, text: UNWRAP }));
}
