import { withoutWorkflowCommands } from '@testwire/failure-view';
import { abridge } from '@testwire/formatter';
import type { Finding, Findings } from './findings.js';

// What GitHub keeps of an annotation.
const LONGEST_MESSAGE = 4096;
const LONGEST_TITLE = 255;
/** For the note that `abridge` puts in place of what it cuts. */
const NOTE_ROOM = 40;

/** The workflow commands for as many of the findings as GitHub shows. */
export function annotations(failures: Findings, flaky: Findings): string {
  const errors = failures.foremost.map((finding) => command('error', finding));
  const warnings = flaky.foremost.map((finding) => command('warning', finding));
  const text = `${errors.length} of ${failures.count} failures are annotated. GitHub shows no more for a step.`;
  const notice =
    failures.count > errors.length ? command('notice', { title: 'More failures', text }) : '';
  return [...errors, ...warnings, notice].join('');
}

function command(name: string, { title, text, location }: Finding): string {
  const { file, line, column: col } = location ?? {};
  const properties = Object.entries({ file, line, col, title: within(title, LONGEST_TITLE) })
    .filter(([, value]) => value)
    .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  const message = within(text, LONGEST_MESSAGE).replace(/[%\r\n]/g, encodeURIComponent);
  return `::${name} ${properties.join(',')}::${message}\n`;
}

/** The runner copies a message to the log line by line, where it must not look like a command. */
function within(text: string, length: number): string {
  const safe = withoutWorkflowCommands(text);
  return safe.length <= length ? safe : abridge(safe, length - NOTE_ROOM);
}
