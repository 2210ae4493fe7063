import {
  explainProblems,
  failureText,
  Repository,
  safeLine,
  titleOf,
  wasRetried,
} from '@testwire/failure-view';
import {
  abridge,
  type Failure,
  type FileOutcome,
  type FinishedFile,
  type FinishedRun,
  type FinishedTest,
  type ResultEvent,
  RunFormatter,
  realProcess,
  rerunCommand,
} from '@testwire/formatter';
import { annotations } from './annotations.js';
import { type Finding, Findings } from './findings.js';
import { jobSummary } from './job-summary.js';
import { appendToSummary } from './summary-file.js';

/** One huge failure must not take the whole summary. */
const LONGEST_TEXT = 20_000;

/** Reports to GitHub Actions: an annotation at each failure, and a summary on the job's page. */
export class GithubFormatter extends RunFormatter {
  readonly #summaryPath = realProcess.env.GITHUB_STEP_SUMMARY;
  readonly #repository = new Repository();
  readonly #failures = new Findings();
  readonly #flaky = new Findings();
  #file: FinishedFile | undefined;

  override beforeTests(file: FinishedFile): void {
    this.#file = file;
    this.#failures.startFile();
    this.#flaky.startFile();
  }

  override onTest(test: FinishedTest): void {
    const [first] = test.earlierFailures ?? [];
    if (first && test.outcome === 'passed')
      this.#flaky.add(test.place?.file, () => flaky(this.#ofFailure(first, test)));
  }

  override onFailure(failure: Failure, test: FinishedTest): void {
    this.#failures.add(test.place?.file, () => this.#ofFailure(failure, test));
  }

  override onFile(file: FinishedFile): void {
    const [attempt] = file.attempts;
    if (file.problems.length > 0)
      this.#failures.add(undefined, () => this.#ofFile(file, explainProblems(file).text));
    if (attempt && file.ok)
      this.#flaky.add(undefined, () => flaky(this.#ofFile(file, reasonsOf(attempt))));
  }

  override onRun(run: FinishedRun): void {
    if (run.problems.length > 0)
      this.#failures.addFirst({ title: 'The run', text: explainProblems(run).text });
    const commands = annotations(this.#failures, this.#flaky);
    // A command must start a line, and a test may have printed half of one.
    if (commands) this.write('out', `\n${commands}`);
    if (!this.#summaryPath) return;
    appendToSummary(this.#summaryPath, (room) =>
      jobSummary(run, this.#failures, this.#flaky, room),
    );
  }

  protected override wantsTest(result: ResultEvent): boolean {
    return wasRetried(result);
  }

  #ofFailure(failure: Failure, test: FinishedTest): Finding {
    const file = this.#file as FinishedFile;
    const { place = test.place, diagnostics } = failure;
    return {
      title: `${safeLine(file.name)} › ${titleOf(test)}`,
      text: abridge(failureText(failure, test), LONGEST_TEXT),
      location: this.#repository.locateFailure(file.path ?? file.name, place, diagnostics.stack),
      rerun: rerunCommand(file, test),
    };
  }

  #ofFile(file: FinishedFile, text: string): Finding {
    return {
      title: safeLine(file.name),
      text: abridge(text, LONGEST_TEXT),
      location: this.#repository.locateFailure(file.path ?? file.name, undefined, text),
      rerun: rerunCommand(file),
    };
  }
}

function flaky(finding: Finding): Finding {
  return { ...finding, text: `It passed on a retry. The first attempt failed:\n\n${finding.text}` };
}

function reasonsOf({ failures, problems }: FileOutcome): string {
  return [...failures, ...problems.map(({ message }) => message)].map(safeLine).join('\n');
}
