import type { Diagnostics, ResultOptions, Trace } from '@testwire/events';
import { type Assertion, assertionOf } from './assertions.js';
import { type Crash, crashIn, homeOf, isOwn } from './crash.js';
import { type Entry, entriesOf, isLog, type Log, textOf } from './logs.js';

/** The path of a file of the package `home`, which by default is the one under test. */
export type Locate = (file: string, home?: string) => string;

export interface Explained {
  /** The parts of a result that come from the output. */
  result: Pick<ResultOptions, 'diagnostics' | 'trace' | 'skip'>;
  /** What is left of the output. */
  stdout: string;
  hasCrashed?: boolean;
}

/** Logs before so many lines are output, so that a formatter's cut spares the last one. */
const MOST_MESSAGE_LINES = 60;
/** Go's own logs, such as that of a data race, are placed in this file. */
const RUNNER = 'testing.go';
const EXAMPLE = /^got:\n(.*?)\nwant( \(unordered\))?:\n(.*)$/s;
const COMPILER_ERROR = /^(?:vet: )?(\S+\.\w+):(\d+)(?::(\d+))?: /m;

export function explainFailure(output: string, locate: Locate, testName = ''): Explained {
  const crash = crashIn(output);
  if (crash) return explainCrash(crash, output, locate);
  return (testName.startsWith('Example') && explainExample(output)) || explainLogs(output, locate);
}

/** `t.Skip` logs its reason just before the test ends. */
export function explainSkip(output: string, locate: Locate): Explained {
  const entries = entriesOf(output);
  const reason = entries.findLast(isLog);
  const skip = reason?.lines.join('\n').trim() ?? '';
  const stdout = outputOf(entries.filter((entry) => entry !== reason));
  return { result: { skip, trace: reason && placeOf(reason, locate) }, stdout };
}

export function explainBuild(output: string, locate: Locate): Explained['result'] {
  const [, file, line, column = 0] = COMPILER_ERROR.exec(output) ?? [];
  return {
    diagnostics: { message: output.trim() },
    trace: file ? { file: locate(file), line: Number(line), column: Number(column) } : undefined,
  };
}

function explainLogs(output: string, locate: Locate): Explained {
  const entries = entriesOf(output);
  const logs = latestOf(entries.filter(isLog));
  const told = new Set<Entry>(logs);
  const stdout = outputOf(entries.filter((entry) => !told.has(entry)));
  const assertions = logs.map(assertionOf);
  if (assertions.length === 0) return { result: {}, stdout };
  // A log may be a mere note. The last is the most likely to be a failure, unless one surely is.
  const blamed =
    assertions.find(({ frames }) => frames) ?? assertions.findLast(({ file }) => file !== RUNNER);
  const diagnostics: Diagnostics = { message: messageOf(assertions) };
  if (blamed?.frames && blamed.frames.length > 1) diagnostics.stack = blamed.frames.join('\n');
  return { result: { diagnostics, trace: blamed && placeOf(blamed, locate) }, stdout };
}

function explainCrash(crash: Crash, output: string, locate: Locate): Explained {
  const { result: logged, stdout } = explainLogs(output.slice(0, crash.index), locate);
  const frames = crash.frames.map((it) => ({ ...it, path: locate(it.file, homeOf(it)) }));
  const blamed = frames.find(isOwn);
  const message = [crash.message, logged.diagnostics?.message].filter(Boolean).join('\n\n');
  const stack = frames.map(({ func, path, line }) => `${func} (${path}:${line})`).join('\n');
  return {
    result: {
      diagnostics: { message, ...(stack && { stack }) },
      trace: blamed ? { file: blamed.path, line: blamed.line, column: 0 } : logged.trace,
    },
    stdout: stdout + (crash.hasOthers || !stack ? output.slice(crash.index) : ''),
    hasCrashed: true,
  };
}

function explainExample(output: string): Explained | undefined {
  const [, got, unordered, want] = EXAMPLE.exec(output.replaceAll('\r\n', '\n')) ?? [];
  if (got === undefined || want === undefined) return undefined;
  const message = `the example printed something else${unordered ? ', whatever the order' : ''}`;
  const diagnostics = { message, actual: got.trim(), expected: want.trim() };
  return { result: { diagnostics }, stdout: '' };
}

function latestOf(logs: readonly Log[]): Log[] {
  let lines = 0;
  const tooEarly = logs.findLastIndex((log) => {
    lines += log.lines.length;
    return lines > MOST_MESSAGE_LINES;
  });
  return logs.slice(Math.min(tooEarly + 1, logs.length - 1));
}

/** A single one needs no place in its text, since the result has that. */
function messageOf(assertions: readonly Assertion[]): string {
  const [only] = assertions;
  return only && assertions.length === 1
    ? only.lines.join('\n').trim()
    : assertions.map(textOf).join('\n');
}

function placeOf({ file, line }: Log, locate: Locate): Trace {
  return { file: locate(file), line, column: 0 };
}

function outputOf(entries: readonly Entry[]): string {
  return entries.map((entry) => `${textOf(entry)}\n`).join('');
}
