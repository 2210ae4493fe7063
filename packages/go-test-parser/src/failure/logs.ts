import { linesOf } from '@testwire/formatter';

/** What one call of `t.Log`, `t.Error` or `t.Skip` has written. Go does not say which it was. */
export interface Log {
  file: string;
  line: number;
  /** Without their indentation. */
  lines: string[];
}

/** A log, or a line that was printed. */
export type Entry = Log | string;

/** It may follow output that lacks its newline. Before Go 1.11 it was indented by a tab. */
const OPENING = /(?:(?<! ) {4,}|^ *\t)((?:[A-Z]:)?[^\s:]+\.go):(\d+):(?: |$)/;

export function entriesOf(text: string): Entry[] {
  if (text.trim() === '') return [];
  const entries: Entry[] = [];
  let open: { log: Log; margin: string } | undefined;
  for (const line of linesOf(text)) {
    if (open && line.startsWith(open.margin)) {
      open.log.lines.push(line.slice(open.margin.length));
      continue;
    }
    const match = OPENING.exec(line);
    open = undefined;
    if (match?.index !== 0) entries.push(line.slice(0, match?.index));
    if (!match) continue;
    const [opening, file = '', number] = match;
    const indent = opening.slice(0, opening.indexOf(file));
    const log = { file, line: Number(number), lines: [line.slice(match.index + opening.length)] };
    open = { log, margin: indent + (indent.endsWith('\t') ? '\t' : '    ') };
    entries.push(log);
  }
  return entries;
}

export function isLog(entry: Entry): entry is Log {
  return typeof entry !== 'string';
}

/** A log opens with its place, as Go writes it. */
export function textOf(entry: Entry): string {
  if (!isLog(entry)) return entry;
  return `${entry.file}:${entry.line}: ${entry.lines.join('\n    ')}`;
}
