import { ProcessRun } from '../core/process-run.js';
import type { MochaOptions } from './mocha-types.js';

export function openRun(options: MochaOptions): ProcessRun {
  const { reporterOption, reporterOptions, watch, passOnFailingTestSuite } = options;
  const { format, junitLocations, waitForExit = !watch } = reporterOption ?? reporterOptions ?? {};
  return new ProcessRun({
    runner: 'mocha',
    format: typeof format === 'string' ? specsIn(format) : (format as string[] | undefined),
    waitForExit: String(waitForExit) !== 'false',
    junitLocations: junitLocations === undefined ? undefined : String(junitLocations) !== 'false',
    passesOnFailure: passOnFailingTestSuite,
  });
}

/**
 * Mocha's command line keeps one value for a key, and takes none with `=` or `,` in it. So
 * `pretty+junit:report.xml` stands for `pretty` and `junit=report.xml`.
 */
function specsIn(value: string): string[] {
  if (value.includes('=')) return [value];
  // A colon after a single letter belongs to a Windows drive.
  return value.split('+').map((spec) => spec.replace(/(?<=^.{2,}?):/, '='));
}
