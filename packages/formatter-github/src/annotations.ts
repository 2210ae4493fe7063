import { withoutWorkflowCommands } from '@testwire/failure-view';
import { abridge } from '@testwire/formatter';
import type { Finding, Findings } from './finding.js';

// What GitHub keeps of a step's annotations.
const MOST_OF_A_LEVEL = 10;
const LONGEST_MESSAGE = 4096;
const LONGEST_TITLE = 255;
/** For the note that `abridge` puts in place of what it cuts. */
const NOTE_ROOM = 40;

/** The workflow commands for as many of the findings as GitHub shows. */
export function annotations(failures: Findings, flaky: Findings): string {
  const commands = (name: string, { kept }: Findings): string =>
    chosenFrom(kept)
      .map((finding) => command(name, finding))
      .join('');
  const shown = commands('error', failures) + commands('warning', flaky);
  if (failures.count <= MOST_OF_A_LEVEL) return shown;
  const text = `${MOST_OF_A_LEVEL} of ${failures.count} failures are annotated. GitHub shows no more for a step.`;
  return shown + command('notice', { title: 'More failures', text });
}

/** Files take turns, so that one with many failures does not hide the others. The order stays. */
function chosenFrom(findings: readonly Finding[]): Finding[] {
  const counts = new Map<string | undefined, number>();
  const turns = findings.map((finding, index) => {
    const turn = counts.get(finding.location?.file) ?? 0;
    counts.set(finding.location?.file, turn + 1);
    return { finding, index, turn };
  });
  const chosen = turns.sort((a, b) => a.turn - b.turn).slice(0, MOST_OF_A_LEVEL);
  return chosen.sort((a, b) => a.index - b.index).map(({ finding }) => finding);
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
