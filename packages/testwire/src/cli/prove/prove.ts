import { existsSync } from 'node:fs';
import { printable } from '@testwire/formatter';
import { Harness } from '@testwire/harness';
import { PASSED } from '../exit-code.js';
import type { ReportOptions } from '../report-options.js';
import { Interruption } from '../run/interruption.js';
import { Screen } from '../run/screen.js';
import { chooseFiles } from './choose-files.js';
import { commandChooser } from './command-chooser.js';
import { variablesFor, verbosityOf } from './harness-variables.js';
import { PerlLauncher } from './perl-launcher.js';
import type { ProveFlags } from './prove-options.js';
import { proveRerunWords } from './prove-rerun-words.js';
import { readRules, schedule } from './rules.js';
import { readState, STATE_FILE, type State, writeState } from './state-file.js';
import { StateQuery } from './state-query.js';
import { StateRecorder } from './state-recorder.js';

/** Runs the tests that prove would. `args` go to each of them. Returns the exit code. */
export async function prove(paths: string[], args: string[], flags: ProveFlags): Promise<number> {
  const { exec, merge, statefile = STATE_FILE, timeout = Infinity } = flags;
  const verbosity = verbosityOf(flags, process.env);
  const screen = new Screen({ progress: flags.count !== false && verbosity >= 0 });
  const query = new StateQuery(flags.state ?? []);
  const state = flags.state && (await readState(statefile, screen.warn));
  const selected = state && selectFiles(query, state, paths, flags, screen.warn);
  const chosen = await chooseFiles(paths, selected, flags);
  if (chosen.length === 0) screen.warn(`No file on record matches --state=${flags.state}.`);
  if (flags.dry) {
    for (const file of chosen) screen.print(`${printable(file)}\n`);
    return PASSED;
  }

  const { files, isParallel } = schedule(chosen, await readRules(flags.rules));
  const jobs = flags.jobs || 1;
  if (jobs > 1 && !isParallel)
    screen.warn('The rules put some files in sequence, so all run one at a time.');
  const perl = new PerlLauncher(flags, process.env);
  if (exec !== undefined && perl.switches.length > 0)
    screen.warn(
      `With --exec, put ${perl.switches.join(' ')} in the command if it is to have effect.`,
    );
  const harness: Harness = new Harness({
    args,
    commandFor: commandChooser(exec, args, perl),
    rerunFor: (file) => proveRerunWords(file, harness.commandFor(file), flags, args),
    env: { ...variablesFor(flags, verbosity), ...perl.variables },
    jobs: isParallel ? jobs : 1,
    keepOrder: true,
    live: verbosity > 0,
    merge,
    timeoutMs: timeout,
    onWarning: screen.warn,
    onSlow: screen.warn,
  });

  const recorder = state && query.saves ? new StateRecorder(state) : undefined;
  const reports = { ...reportOptionsFor(flags, verbosity), listeners: recorder && [recorder] };
  const interruption = new Interruption();
  const result = await screen.report(harness, files, reports, interruption.signal);
  if (recorder) writeState(statefile, recorder.stateAfter(result.notRun));
  return interruption.exitCodeOf(result);
}

/** Undefined if the state has no say in which files run. */
function selectFiles(
  query: StateQuery,
  state: State,
  paths: readonly string[],
  flags: ProveFlags,
  warn: (message: string) => void,
): string[] | undefined {
  if (!query.selects) return undefined;
  if (paths.length > 0) return query.select(state);
  const exists = [...state.records.keys()].some((name) => existsSync(name));
  if (exists) return [...query.select(state), ...query.selectUnknown(state, flags)];
  warn('No earlier run is on record, so all files are taken.');
  return undefined;
}

function reportOptionsFor(flags: ProveFlags, verbosity: number): ReportOptions {
  const { format, timer, junitLocations, color, comments, directives } = flags;
  const showFiles = verbosity >= 0 ? 'all' : verbosity === -1 ? 'failed' : 'none';
  const formatterOptions = { color, showFiles, showComments: comments, showDirectives: directives };
  return { format, timer, junitLocations, verbose: verbosity > 0, formatterOptions };
}
