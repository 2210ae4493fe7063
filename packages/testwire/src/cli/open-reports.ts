import {
  type Outputs,
  openOutputs,
  registerBuiltInFormatters,
  type Streamer,
} from '@testwire/formatter';
import { DEFAULT_FORMAT, type ReportOptions } from './report-options.js';

/** The formatters that the options ask for. `inputs` are the files that none of them may replace. */
export function openReports(
  { format = [DEFAULT_FORMAT], verbose, timer, listeners = [], ...more }: ReportOptions,
  inputs: readonly string[],
  streamer?: Streamer,
): Outputs {
  registerBuiltInFormatters(import.meta.url);
  const formatterOptions = {
    verbose,
    timer,
    locations: more.junitLocations,
    ...more.formatterOptions,
  };
  const outputs = openOutputs(format, { formatterOptions, inputs, streamer });
  outputs.formatters.push(...listeners);
  return outputs;
}
