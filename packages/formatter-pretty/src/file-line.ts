import { durationText, safeLine } from '@testwire/failure-view';
import type { FinishedFile } from '@testwire/formatter';
import { colorOf, countsView } from './counts-view.js';
import { fits, wrap } from './text/layout.js';
import type { Style } from './text/style.js';

const WORDS = { failed: 'FAIL', flaky: 'FLAKY', passed: 'PASS', skipped: 'SKIP' };

/** `FAIL t/cart.t  1 failed, 2 passed`. The counts go below a name that leaves them no room. */
export function fileLine(
  file: FinishedFile,
  countsNote: string | undefined,
  timer: boolean,
  style: Style,
): string[] {
  const { outcome, counts } = file;
  const [word, name] = [WORDS[outcome], fileName(file.name)];
  const counted = countsView(counts, (_, text) => text);
  const noted = counted && countsNote ? `${counted}, ${countsNote}` : counted;
  const told = file.skip ? safeLine(file.skip) : noted;
  const time = timer && file.durationMs !== undefined ? durationText(file.durationMs) : '';
  const rest = [told || (outcome === 'skipped' ? '' : 'no tests'), time]
    .filter(Boolean)
    .join(' · ');

  const lead = `${style.paint([colorOf(outcome), 'bold'], word)} ${name}`;
  if (fits(`${word} ${name}  ${rest}`, style.columns))
    return [`${lead}  ${style.paint('dim', rest)}`.trimEnd()];
  return [lead, ...wrap(rest, style.columns - 5).map((line) => `     ${style.paint('dim', line)}`)];
}

export function fileName(name: string): string {
  return name === '-' ? 'standard input' : safeLine(name);
}
