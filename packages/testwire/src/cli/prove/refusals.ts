import { TestwireError } from '@testwire/events';

/** What to do in place of each thing that only prove can do. */
export const INSTEAD = {
  formatter:
    'Use --format with pretty, tap, junit, json or a formatter module, as in --format junit=report.xml.',
  archive:
    'Save the run with --format facts=run.log, and show it again with testwire read run.log.',
  harness:
    'For another report use --format, as in --format junit=report.xml; for another interpreter, --exec.',
  ignoreExit:
    'A file passes only if it exits with 0. Give --exec a script that runs it and then exits with 0.',
} as const;

const ON_COMMAND_LINE = 'Give it on the command line, spelled in full.';

/** Each with its flags, as Commander takes them. */
export const REFUSED_OPTIONS: Record<string, string> = {
  '-P <plugin>':
    'A plugin is Perl code for prove itself. For another report use --format; to load a module into each test, set HARNESS_PERL_SWITCHES=-MName.',
  '-M <module>': 'To load a module into each test, set HARNESS_PERL_SWITCHES=-MName.',
  '--formatter <class>': INSTEAD.formatter,
  '--harness <class>': INSTEAD.harness,
  '--source <handler>':
    "Choose the files with --ext and run them with --exec, as in --ext .sql --exec 'psql -Atf'.",
  '-a, --archive <file>': INSTEAD.archive,
  '--ignore-exit': INSTEAD.ignoreExit,
  '--rc <file>': ON_COMMAND_LINE,
  '--norc': ON_COMMAND_LINE,
};

export function refusal(what: string, instead: string): TestwireError {
  return new TestwireError('UNSUPPORTED_OPTION', `${what} is not supported here. ${instead}`);
}
