import type { ResultEvent } from '@testwire/events';
import { fromNotes } from './from-notes.js';
import { type Explanation, fromYaml } from './from-yaml.js';
import { parseYaml } from './parse-yaml.js';
import type { YamlBlock } from './yaml-block.js';

/** Gives `result` its time now, and its diagnostics and place when they are first read. */
export function attachDiagnostics(
  result: ResultEvent,
  blocks: readonly YamlBlock[],
  notes: string | undefined,
): void {
  result.durationMs ??= blocks[0]?.durationMs;
  if (blocks[0]?.isTestError) result.isTestError = true;
  if (notes === undefined && blocks.every((block) => block.isEmpty)) return;

  let explanation: Explanation | undefined;
  const explained = (): Explanation => (explanation ??= explain(blocks, notes));
  defineLazy(result, 'diagnostics', () => explained().diagnostics);
  // The state reads the place of every subtest's result, which must not cost a passing one a parse.
  if (!result.pass) defineLazy(result, 'trace', () => explained().trace);
}

function explain(blocks: readonly YamlBlock[], notes: string | undefined): Explanation {
  const [first, ...others] = blocks
    .filter((block) => !block.isEmpty)
    .map(({ text = '', hasLooseStrings }) => fromYaml(parseYaml(text, hasLooseStrings)));
  const written = fromNotes(notes ?? '');
  if (!first) return written;

  const diagnostics = { ...written.diagnostics, ...first.diagnostics };
  const messages = [first.diagnostics.message, written.diagnostics.message].filter(Boolean);
  if (messages.length > 1) diagnostics.message = messages.join('\n');
  // QUnit writes a block for each failing assertion of a test.
  if (others.length > 0) diagnostics.more = others.map((other) => other.diagnostics);
  return { diagnostics, trace: first.trace ?? written.trace };
}

/** The property stays own, enumerable and writable, as the field that it replaces was. */
function defineLazy(result: ResultEvent, key: keyof ResultEvent, read: () => unknown): void {
  let get = read;
  Object.defineProperty(result, key, {
    get: () => get(),
    set: (value: unknown) => {
      get = () => value;
    },
  });
}
