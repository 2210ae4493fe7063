import { type Diagnostics, shorten } from '@testwire/events';
import { type Note, trimmed, withoutColors } from './note.js';

/** A frame of Java, JavaScript or .NET; one of Vitest; Java's count of those that it leaves out. */
const FRAME =
  /^\s*(?:at \S.*(?:\)|:\d+|:line \d+)(?: \{)?|❯ .*:\d+|\.\.\. \d+ (?:more|common frames omitted))$/;
const LONGEST_FRAME = 2000;
/** The last part of a class's name is in mixed case, unlike `FAILURE` or `testCodeFailure`. */
const CLASS_NAME = /^(?:[\w$]+(?:[.\\]|::))*[A-Z][A-Z\d_]*[a-z][\w$]*$/;
const LONGEST_CLASS_NAME = 300;
/** Without a `type`, the class opens the text, or as in pytest ends it. */
const OPENING_CLASS = /^([\w$.]*(?:Error|Exception))(?::| \[|$)/;
const CLOSING_CLASS = /\.py:\d+: (\w+)$/;
const LONGEST_HEADLINE = 1000;

/** What a `failure`, an `error` or an earlier attempt tells. */
export function diagnosticsOf({ attributes, text, stdout, stderr }: Note): Diagnostics {
  const prose: string[] = [];
  const frames: string[] = [];
  for (const line of text.split(/\r?\n/)) {
    if (line.length <= LONGEST_FRAME && FRAME.test(line)) {
      frames.push(line.trim().replace(/ \{$/, ''));
      // Node opens the list of an error's fields on the line of its last frame.
      if (line.endsWith('{')) prose.push(`${prose.pop() ?? ''} {`);
    } else prose.push(line);
  }
  const summary = trimmed(withoutColors(attributes.message ?? ''));
  const details = trimmed(prose.join('\n'));
  const errorClass = classOf(attributes.type, summary || details, details);
  const message = joined(summary, details, errorClass);
  return {
    ...(message && { message }),
    ...(errorClass && { errorClass }),
    ...(frames.length > 0 && { stack: frames.join('\n') }),
    ...(stdout && { stdout }),
    ...(stderr && { stderr }),
  };
}

/** The same in one line. */
export function headlineOf(note: Note): string {
  const { errorClass, message = '' } = diagnosticsOf(note);
  const [first] = withoutClass(message, errorClass).split('\n', 1);
  const headline = [errorClass, first].filter(Boolean).join(': ');
  return shorten(headline, LONGEST_HEADLINE) || 'the suite failed outside its tests';
}

function classOf(type: string | undefined, opening: string, details: string): string | undefined {
  const isClass = type && type.length <= LONGEST_CLASS_NAME && type !== 'Failure';
  if (isClass && CLASS_NAME.test(type)) return type;
  return (CLOSING_CLASS.exec(details.slice(-LONGEST_CLASS_NAME)) ??
    OPENING_CLASS.exec(opening.slice(0, LONGEST_CLASS_NAME)))?.[1];
}

function withoutClass(text: string, errorClass: string | undefined): string {
  if (text === errorClass) return '';
  const opening = `${errorClass}:`;
  return errorClass && text.startsWith(opening) ? text.slice(opening.length).trimStart() : text;
}

/** The `message` and then the text, which most often repeats it. */
function joined(summary: string, details: string, errorClass: string | undefined): string {
  const openings = [details.trimStart(), withoutClass(details, errorClass)];
  if (openings.some((opening) => opening.startsWith(summary.trimStart()))) return details;
  if (summary.includes(details)) return summary;
  const [first, ...others] = summary.split('\n', 100);
  const isRepeated = others.length < 99 && others.every((line) => details.includes(line.trim()));
  return `${isRepeated ? first : summary}\n\n${details}`;
}
