import { TestwireError } from '@testwire/events';
import type { ProveFlags } from './prove-options.js';
import { INSTEAD, refusal } from './refusals.js';

/** The release of TAP::Harness that we stand in for. A test may ask for a feature by this number. */
const HARNESS_VERSION = '3.44';
/** What `j` without a number means in `HARNESS_OPTIONS`. */
const MANY_JOBS = 9;

const REFUSED_VARIABLES: Record<string, string> = {
  HARNESS_SUBCLASS: INSTEAD.harness,
  HARNESS_IGNORE_EXIT: INSTEAD.ignoreExit,
  PERL_TEST_HARNESS_DUMP_TAP: INSTEAD.archive,
};

/** What the variables of TAP::Harness ask for. A flag goes before them. */
export function flagsOfEnvironment(env: NodeJS.ProcessEnv): ProveFlags {
  const isOn = (name: string): boolean => Boolean(env[name]) && env[name] !== '0';
  for (const [name, instead] of Object.entries(REFUSED_VARIABLES))
    if (isOn(name)) throw refusal(name, instead);

  const flags: ProveFlags = { timer: isOn('HARNESS_TIMER') };
  if (isOn('HARNESS_NOTTY')) flags.color = flags.count = false;
  if (isOn('HARNESS_COLOR')) flags.color = true;
  for (const item of env.HARNESS_OPTIONS?.split(':').filter(Boolean) ?? []) {
    const what = `"${item}" in HARNESS_OPTIONS`;
    if (/^j\d*$/.test(item)) flags.jobs = Number(item.slice(1)) || MANY_JOBS;
    else if (item === 'c') flags.color = true;
    else if (item.startsWith('f')) throw refusal(what, INSTEAD.formatter);
    else if (item.startsWith('a')) throw refusal(what, INSTEAD.archive);
    else throw new TestwireError('INVALID_OPTION', `${what} is unknown. It may hold j, jN and c.`);
  }
  return flags;
}

/** Above 0 shows every test, -1 only the failing files, and below that only the summary. */
export function verbosityOf({ verbose, quiet, QUIET }: ProveFlags, env: NodeJS.ProcessEnv): number {
  if (verbose) return 1;
  if (quiet) return -1;
  if (QUIET) return -2;
  const { HARNESS_VERBOSE: level } = env;
  return level ? (/\d/.test(level) ? Number.parseInt(level, 10) || 0 : 1) : 0;
}

/** The variables that prove sets for every test. The harness itself adds `HARNESS_ACTIVE`. */
export function variablesFor({ verbose }: ProveFlags, verbosity: number): Record<string, string> {
  return {
    HARNESS_VERSION,
    TAP_VERSION: '13',
    ...(verbose && { TEST_VERBOSE: '1' }),
    ...(verbosity > 0 && { HARNESS_IS_VERBOSE: '1' }),
  };
}
