import type { Log } from './logs.js';

/** testify writes a table. A row without a label goes on with the one before it. */
const ROW = /^\t(?:([A-Z][\w ]*):)? *\t(.*)$/;
const FRAME = /\.go:\d+$/;
/** go-cmp mixes these into its margin at random, so that nobody relies on its output. */
const CMP_MARGIN = /^([-+ \u00a0])[ \u00a0](\t*)/;

export interface Assertion extends Log {
  /** The calls that led to it, if a library has told them. */
  frames?: string[];
}

/** `log`, without the layout of the library that wrote it. */
export function assertionOf(log: Log): Assertion {
  return testifyIn(log) ?? { ...log, lines: log.lines.map(withPlainMargin) };
}

function testifyIn(log: Log): Assertion | undefined {
  const rows = new Map<string, string[]>();
  let row: string[] = [];
  for (const line of log.lines.filter((it) => it.trim() !== '' || it.startsWith('\t'))) {
    const [, label, text = line.trim()] = ROW.exec(line) ?? [];
    if (label) {
      row = [];
      rows.set(label, row);
    } else if (rows.size === 0) return undefined;
    row.push(text.trimEnd());
  }
  const [error, trace] = [rows.get('Error'), rows.get('Error Trace')];
  if (!error || !trace) return undefined;
  const frames = trace.map((frame) => frame.trim()).filter((frame) => FRAME.test(frame));
  return { ...log, lines: [...(rows.get('Messages') ?? []), ...error], frames };
}

function withPlainMargin(line: string): string {
  return line.replace(
    CMP_MARGIN,
    (_, sign: string, tabs: string) => `${sign.trim() || ' '} ${'  '.repeat(tabs.length)}`,
  );
}
