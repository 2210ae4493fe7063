import { resolve } from 'node:path';
import { load } from '../load.js';
import type { Command } from './command-for.js';
import { TAP_REPORTER } from './node-command.js';
import { IMPORT, runnersOf } from './runners-of.js';
import { sourceOf } from './source-of.js';

const { isBuiltin } = process.getBuiltinModule('node:module');

let reporterSwitch: string | undefined;

/**
 * `command`, with a reporter for `node:test` that is Node's own for TAP, except that it keeps what
 * that drops of an error: its class, its fields and its cause.
 */
export function withErrorDetails(command: Command, file: string, directory: string): Command {
  const at = command.args.indexOf(TAP_REPORTER);
  const isOurs = command.program === process.execPath && at >= 0;
  if (!isOurs || !mayUseNodeTest(resolve(directory, file))) return command;
  reporterSwitch ??= `--test-reporter=${moduleUrl(reporterSource())}`;
  const args = command.args.map((word, index) => (index === at && reporterSwitch) || word);
  return { ...command, args };
}

/** A file that names no runner may get one from a helper. */
function mayUseNodeTest(path: string): boolean {
  const runners = runnersOf(path);
  if (runners.size > 0) return runners.has('node:test');
  return [...sourceOf(path).matchAll(IMPORT)].some(([, name = '']) => !isBuiltin(name));
}

/**
 * Node imports a reporter only after the file has begun, when `fs` may be mocked, so this one is no
 * file. The rest is loaded at the first failure, and Node's TAP stands as it is if that goes wrong.
 */
function reporterSource(): string {
  const path = JSON.stringify(load.resolve('#error-details'));
  return `const builtin = process.getBuiltinModule;
async function* detailed(events) {
  for await (const event of events) {
    try {
      if (event.type === 'test:fail') builtin('module').createRequire(${path})(${path}).addDetails(event.data.details.error);
    } catch {}
    yield event;
  }
}
export default (events) => builtin('node:test/reporters').tap(detailed(events));`;
}

/** It has no character that a shell acts on, since a test may pass its `execArgv` to one. */
function moduleUrl(source: string): string {
  const escaped = encodeURIComponent(source).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16)}`,
  );
  return `data:text/javascript,${escaped}`;
}
