import { createRequire } from 'node:module';
import type { ProcessRun } from '../core/process-run.js';
import { openRun } from './open-run.js';

const OPTIONS_MODULE = /[\\/]mocha[\\/]lib[\\/]cli[\\/]options\.c?js$/;
const THIS_REPORTER = /reporters[\\/](?:dist[\\/])?mocha(?:\.[cm]js)?$/;

let early: ProcessRun | undefined;

/**
 * The mocha command loads its reporter, then the test files, and only then makes the reporter. If a
 * file does not load, it never does. So the run starts with the first step, from the same options.
 */
export function startEarly(): void {
  const { cache } = createRequire(import.meta.url);
  const path = Object.keys(cache).find((key) => OPTIONS_MODULE.test(key));
  const options = path && cache[path]?.exports.loadOptions?.(process.argv.slice(2));
  if (!options || options.watch || !THIS_REPORTER.test(options.reporter)) return;
  early = openRun({
    reporterOption: reporterOptionOf(options['reporter-option']),
    passOnFailingTestSuite: options['pass-on-failing-test-suite'],
  });
}

export function takeEarlyRun(): ProcessRun | undefined {
  const run = early;
  early = undefined;
  return run;
}

/** At this stage the option is still a list of `key=value`, unless a file gave an object. */
function reporterOptionOf(given: unknown): Record<string, unknown> {
  if (!Array.isArray(given)) return Object(given);
  return Object.fromEntries(given.map((pair) => String(pair).split(/=(.*)/s)));
}
