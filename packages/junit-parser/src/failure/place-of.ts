import type { Trace } from '@testwire/events';
import type { Attributes } from '../xml/xml-document.js';
import type { Note } from './note.js';

interface PlaceSyntax {
  /** Matches one line. Its groups are `file` and `line`, and may be `column` and `owner`. */
  pattern: RegExp;
  /** Whether the innermost frame comes last. */
  isReversed?: boolean;
}

/** The first that finds a place in the user's own code decides. */
const SYNTAXES: readonly PlaceSyntax[] = [
  // Python's traceback, and pytest's own.
  { pattern: /^\s*File "(?<file>[^"<]+)", line (?<line>\d+)/, isReversed: true },
  { pattern: /^(?<file>[^\s>E][^:]*?\.py|[A-Za-z]:[^:]+\.py):(?<line>\d+):/, isReversed: true },
  // The JVM, where only the class tells the folder.
  { pattern: /^\s*at (?:\S*\/)?(?<owner>[^\s(/]+)\.[^.(]+\((?<file>[\w$-]+\.\w+):(?<line>\d+)\)/ },
  // .NET.
  { pattern: /^\s*at .* in (?<file>.+):line (?<line>\d+)$/ },
  // V8, with or without a function's name, and Vitest.
  {
    pattern:
      /^\s*at (?:[^(]* \(|async )?(?![^\s/\\]+\()(?<file>.+?\.\w+):(?<line>\d+)(?::(?<column>\d+))?\)?(?: \{)?$/,
  },
  { pattern: /^\s*❯ (?:.* )?(?<file>\S+?):(?<line>\d+):(?<column>\d+)$/ },
  // Rust.
  { pattern: /panicked at (?:'.*', )?(?<file>\S+\.rs):(?<line>\d+):(?<column>\d+)/ },
  // A line that opens with the place: PHPUnit, Go, GoogleTest, RSpec.
  {
    pattern:
      /^\s*(?:# )?(?<file>(?:[A-Za-z]:)?[^\s:]+\.(?:phpt?|go|rb|exs?|swift|[ch](?:c|pp|xx)?|[cm]?[jt]sx?)):(?<line>\d+)(?::(?<column>\d+))?/,
  },
];

const LIBRARY_FILE =
  /^(?:node:|internal\/|<)|(?:^|[\\/])(?:node_modules|(?:site|dist)-packages|vendor|gems|\.cargo|rustc|lib[\\/]python[\d.]+)[\\/]/;
const LIBRARY_CLASS =
  /^(?:javax?|jdk|sun|junit|kotlin|scala|org\.(?:junit|opentest4j|testng|hamcrest|assertj|mockito|scalatest|gradle|apache\.maven))\./;
/** So much of each end of a text is searched. */
const MOST_LINES = 200;
const LONGEST_LINE = 1000;

/** Where a test failed, or else where it stands. Its producer calls the first line `firstLine`. */
export function placeOf(
  test: Attributes,
  failure: Note | undefined,
  firstLine: 0 | 1,
): Trace | undefined {
  const declared = placeIn(test, firstLine);
  const inFile = test.file ? { file: test.file, line: 0, column: 0 } : undefined;
  if (!failure) return declared ?? inFile;
  const given = placeIn({ file: test.file, ...failure.attributes }, 1);
  if (given) return given;
  const places = placesInText(failure.text);
  // A failure in a helper is best shown at the line of the test that called it.
  const own = places.find(({ file }) => isFileOf(test, file));
  return own ?? declared ?? places[0] ?? inFile;
}

function placeIn({ file, line }: Attributes, firstLine: 0 | 1): Trace | undefined {
  if (!file || !line || !/^\d{1,9}$/.test(line)) return undefined;
  return { file, line: Number(line) + 1 - firstLine, column: 0 };
}

/** The places in the user's code, innermost first. */
function placesInText(text: string): Trace[] {
  const all = text.split(/\r?\n/);
  if (all.length > 2 * MOST_LINES) all.splice(MOST_LINES, all.length - 2 * MOST_LINES);
  const lines = all.filter((line) => line.length <= LONGEST_LINE && /(?::|line )\d/.test(line));
  for (const { pattern, isReversed } of SYNTAXES) {
    const places = lines.flatMap((line) => traceOf(pattern.exec(line)?.groups) ?? []);
    if (places.length > 0) return isReversed ? places.reverse() : places;
  }
  return [];
}

function traceOf(groups: Attributes | undefined): Trace | undefined {
  if (!groups) return undefined;
  const { file = '', line, column = 0, owner = '' } = groups;
  if (LIBRARY_FILE.test(file) || LIBRARY_CLASS.test(owner)) return undefined;
  const folders = owner.split('.').slice(0, -1);
  return { file: [...folders, pathOf(file)].join('/'), line: Number(line), column: Number(column) };
}

function pathOf(file: string): string {
  if (!file.startsWith('file://')) return file;
  const path = file.replace(/^file:\/\/(?:\/(?=[A-Za-z]:))?/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function isFileOf({ file, classname = '' }: Attributes, path: string): boolean {
  const [base = '', stem = ''] = /([^\\/]+)\.\w+$/.exec(path) ?? [];
  if (file) return file.split(/[\\/]/).at(-1) === base;
  return classname.endsWith(base) || classname.split(/[.$\\]/).includes(stem);
}
