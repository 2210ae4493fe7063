import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { AnyNode } from 'acorn';
import { load } from '../../load.js';

export const LINE_BREAK: RegExp = /\r\n|[\n\r\u2028\u2029]/g;

export interface Visit {
  node: AnyNode;
  parent: Visit | undefined;
}

/** Every node of a program, each before its children. None if it is not valid: Node will say why. */
export function nodesOf(code: string): Visit[] {
  const program = parseAs('module', code) ?? parseAs('commonjs', code);
  const visits: Visit[] = program ? [{ node: program, parent: undefined }] : [];
  for (const parent of visits) {
    for (const value of Object.values(parent.node)) {
      if (Array.isArray(value)) for (const node of value) node && visits.push({ node, parent });
      else if (value?.type) visits.push({ node: value, parent });
    }
  }
  return visits;
}

function parseAs(sourceType: 'module' | 'commonjs', code: string): AnyNode | undefined {
  const { parse } = load('acorn') as typeof import('acorn');
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType });
  } catch {
    return undefined;
  }
}

/** The mappings of a source map that leads each word and sign of `code` to where it is. */
export function identityMappings(code: string): string {
  const segmentsOf = (text: string, line: number) =>
    Array.from(text.matchAll(/\w+|\S/g), ({ index }): SourceMapSegment => [index, 0, line, index]);
  return encode(code.split(LINE_BREAK).map(segmentsOf));
}
