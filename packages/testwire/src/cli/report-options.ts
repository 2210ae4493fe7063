import { BUILT_IN_FORMATTERS, type Outputs } from '@testwire/formatter';
import type { Command } from 'commander';

export const DEFAULT_FORMAT = 'pretty';

/** The options of every command that reports on a run. */
export interface ReportOptions {
  format?: string[] | undefined;
  verbose?: boolean | undefined;
  timer?: boolean | undefined;
  junitLocations?: boolean | undefined;
  /** Further options for every formatter. */
  formatterOptions?: Record<string, unknown> | undefined;
  /** These follow the run as the reports do, and write nothing. */
  listeners?: Outputs['formatters'] | undefined;
}

export function addReportOptions(command: Command): Command {
  return command
    .option(
      '--format <name[=file]>',
      `${BUILT_IN_FORMATTERS.join(', ')}, or a formatter module; may be repeated (default: ${DEFAULT_FORMAT})`,
      (spec, earlier: string[] = []) => [...earlier, spec],
    )
    .option('-v, --verbose', 'show every test, not only the failures')
    .option('--timer', "show each file's time")
    .option(
      '--junit-locations',
      'give JUnit cases a file and a line (default: on GitHub and GitLab)',
    )
    .option('--no-junit-locations', 'keep JUnit valid by its strict schema');
}
