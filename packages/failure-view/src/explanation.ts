import type { Trace } from '@testwire/formatter';

/**
 * All that a failure tells, of bounded size. Its text has no colours and no control characters,
 * but is not escaped for HTML, XML or Markdown.
 */
export interface Explanation {
  /** One line that sums it up, as in `TypeError: no such row`. It is never empty. */
  headline: string;
  /** Unless the first line of `message` names it. */
  errorClass: string | undefined;
  /** The lines of its message. The first names the class. A diff in `comparisons` is left out. */
  message: string[];
  /** What went wrong in a subtest, apart from failing tests. */
  problems: string[];
  /** Of the two values as a whole, or of each place at which they differ. */
  comparisons: Comparison[];
  /** What else its producer gave, such as the `status` of an error. */
  fields: Field[];
  /** Its `cause`, its `errors`, and any other field that holds an error. */
  innerErrors: InnerError[];
  /** A file inside the working directory is relative to it. */
  place: Trace | undefined;
  /** The lines around `place`, if that file can be read and `message` does not list them. */
  source: SourceLine[];
  /** The frames in the user's own code, apart from `place`, as in `at total (cart.js:9:3)`. */
  frames: string[];
}

export interface Comparison {
  /** The way to what is compared, as in `.items[3].name`. It is empty for the whole values. */
  path: string;
  /** A `pair` is the expected value and then the actual one, on a line each. */
  form: 'pair' | 'diff';
  lines: DiffLine[];
  /** What the lines cannot show, such as which of two look-alike characters is which. */
  notes: string[];
}

export interface DiffLine {
  /** `-` is only in the expected value, `+` only in the actual one, and a space in both. */
  sign: '-' | '+' | ' ';
  text: string;
  /** The start and the end of the part of `text` that differs, if the rest is alike. */
  marked?: [start: number, end: number] | undefined;
  /** It stands for lines that are left out, as in `… 12 equal lines`. */
  isGap?: boolean | undefined;
}

export interface Field {
  name: string;
  /** Its value, on at least one line. */
  lines: string[];
}

export interface InnerError {
  /** Where the outer error holds it, as in `cause` or `errors[1]`. */
  name: string;
  error: Explanation;
}

export interface SourceLine {
  number: number;
  text: string;
  /** On the line of the failure, if its column is known: where in `text` that is, from 0. */
  position?: number | undefined;
}

export interface ExplainOptions {
  /** A longer line of a diff or of the source is cut to its telling part. At most and by default 200. */
  lineLength?: number | undefined;
}
