import type { FinishedFile } from '@testwire/formatter';
import { cleanLine } from './text/safe-text.js';

/** What went wrong in a file or a run, apart from failing tests. */
export interface ProblemsExplanation {
  /** One line, as in `exited with code 1: SyntaxError: Unexpected token`. */
  headline: string;
  /** The class of the error that ended the program. */
  errorClass: string | undefined;
  /** Every problem, and then the program's last output, as plain text. */
  text: string;
}

/** As Node and Python print an error that ends a program. */
const FATAL_ERROR = /^((?:[A-Za-z_][\w.]*)?(?:Error|Exception))(?: \[\w+\])?: /;

/** A program that could not load, or has crashed, says why only in its last output. */
export function explainProblems({
  problems,
  stderr = [],
  output = [],
}: Pick<FinishedFile, 'problems'> &
  Partial<Pick<FinishedFile, 'stderr' | 'output'>>): ProblemsExplanation {
  const [errorLines = [], outputLines = []] = [stderr, output].map((it) => it.map(cleanLine));
  const exit = problems.find(({ kind }) => kind === 'exit');
  const fatal = exit && errorLines.findLast((line) => FATAL_ERROR.test(line));
  const crash = fatal && `${exit.message}: ${fatal}`;
  const messages = problems
    .flatMap((problem) => (crash && problem === exit ? crash : problem.message.split('\n')))
    .map(cleanLine);
  const paragraphs = [
    messages,
    errorLines.length > 0 ? ['stderr:', ...errorLines] : [],
    outputLines.length > 0 ? ['last output:', ...outputLines] : [],
  ];
  return {
    headline: crash || (messages[0] ?? ''),
    errorClass: fatal && FATAL_ERROR.exec(fatal)?.[1],
    text: paragraphs.flatMap((lines) => lines.join('\n') || []).join('\n\n'),
  };
}
