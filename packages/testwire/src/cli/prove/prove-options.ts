import { Option } from 'commander';
import type { ReportOptions } from '../report-options.js';
import { collect, parser } from '../run/run-command.js';
import { wholeNumber } from '../run/values.js';
import { REFUSED_OPTIONS, refusal } from './refusals.js';

/** What the options of `testwire-prove` ask for. A short flag without a long one is its own name. */
export interface ProveFlags extends ReportOptions {
  lib?: boolean | undefined;
  blib?: boolean | undefined;
  I?: string[] | undefined;
  T?: boolean | undefined;
  t?: boolean | undefined;
  W?: boolean | undefined;
  w?: boolean | undefined;
  exec?: string | undefined;
  merge?: boolean | undefined;
  ext?: string[] | undefined;
  recurse?: boolean | undefined;
  shuffle?: boolean | undefined;
  reverse?: boolean | undefined;
  state?: string[] | undefined;
  statefile?: string | undefined;
  rules?: string[] | undefined;
  jobs?: number | undefined;
  dry?: boolean | undefined;
  quiet?: boolean | undefined;
  QUIET?: boolean | undefined;
  comments?: boolean | undefined;
  directives?: boolean | undefined;
  color?: boolean | undefined;
  count?: boolean | undefined;
  /** In milliseconds. */
  timeout?: number | undefined;
  /** Some of these may come from a `.proverc`. */
  hasRcFiles?: boolean | undefined;
}

/** The options of prove, but for those that every command of ours has. */
export function proveOptions(): Option[] {
  const option = (flags: string, description?: string): Option => new Option(flags, description);
  const list = (flags: string, description: string): Option =>
    option(flags, `${description}; may be repeated`).argParser(collect);
  const refuse = (flags: string, instead: string): Option =>
    option(flags)
      .hideHelp()
      .argParser(() => {
        throw refusal(flags.replace(/^-\w, | <.*/g, ''), instead);
      });

  return [
    option('-l, --lib', "add lib to Perl's @INC"),
    option('-b, --blib', "add blib/lib and blib/arch to Perl's @INC"),
    list('-I <folder>', "add a folder to Perl's @INC"),
    option('-w', "turn on Perl's warnings").conflicts('W'),
    option('-W', "turn on all of Perl's warnings"),
    option('-t', 'turn on taint warnings').conflicts('T'),
    option('-T', 'turn on taint checks'),
    option('-e, --exec <command>', "run each file with this command; '' runs the file itself"),
    option('-m, --merge', 'read stderr as part of stdout'),
    option('-r, --recurse', 'search folders in full'),
    list('--ext <ending>', 'of the test files in a folder (default: .t)'),
    option('-s, --shuffle', 'run the files in random order'),
    option('--reverse', 'run the files in reverse order'),
    list('--state <words>', 'choose files by earlier runs, as in failed,save'),
    option('--statefile <file>', 'where the state is kept (default: .prove)'),
    option('-j, --jobs <n>', 'files to run at once (default: 1)').argParser(parser(wholeNumber(0))),
    list('--rules <rule>', 'seq=GLOB or par=GLOB: which files may run at once'),
    option('-D, --dry', 'show which files would run'),
    option('-q, --quiet', 'show only failing files and the summary').conflicts([
      'verbose',
      'QUIET',
    ]),
    option('-Q, --QUIET', 'show only the summary').conflicts('verbose'),
    option('-o, --comments', "show each file's comments"),
    option('--directives', 'show the tests that are todo or skipped'),
    option('-c, --color', 'use colours, also in a pipe'),
    option('--no-color', 'use none; also --nocolor'),
    option('--count', 'on a terminal, show a line of progress (the default)'),
    option('--no-count', 'show none; also --nocount'),
    option('-f, --failures', 'show failing tests (always on)'),
    option('-p, --parse', 'show errors in the TAP (always on)'),
    option('--normalize', 'show tests in one form with --verbose (always on)'),
    option('--trap', 'print the summary after Ctrl-C (always on)'),
    option('--tapversion <n>', 'all of these are always read').choices(['12', '13', '14']),
    option('-H, --man', 'print this help').hideHelp(),
    ...Object.entries(REFUSED_OPTIONS).map(([flags, instead]) => refuse(flags, instead)),
  ];
}
