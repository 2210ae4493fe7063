import { safeLine, unnamedTitle } from '@testwire/failure-view';
import {
  type FinishedFile,
  type FinishedRun,
  type FinishedTest,
  type ResultEvent,
  RunFormatter,
  type SubtestStartEvent,
} from '@testwire/formatter';
import { DataBlock } from './data-block.js';
import { documentOf } from './document.js';
import type { TestRow } from './page-data.js';
import { fileData, roundedTime, runData, testDetails } from './to-page-data.js';

/** Writes a run as one self-contained web page, at its end. */
export class HtmlFormatter extends RunFormatter {
  readonly #run = new DataBlock('run-data');
  readonly #files = new DataBlock('file-data');
  readonly #tests = new DataBlock('test-data');
  readonly #groups = new DataBlock('group-data');
  readonly #details = new DataBlock('detail-data');

  // Of the current file.
  #file: FinishedFile | undefined;
  readonly #openSubtests: { name: string; holdsTests: boolean }[] = [];
  #previousGroups: string[] = [];

  override beforeTests(file: FinishedFile): void {
    this.#file = file;
    this.#previousGroups = [];
  }

  override onTest(test: FinishedTest): void {
    const groups = test.path.slice(0, -1);
    let shared = 0;
    while (shared < groups.length && groups[shared] === this.#previousGroups[shared]) shared++;
    this.#previousGroups = groups;

    const isFlaky = test.outcome === 'passed' && Boolean(test.earlierFailures?.length);
    const steps = [...groups.slice(shared), nameOf(test)].map(safeLine);
    const row: TestRow = [
      isFlaky ? 'flaky' : test.outcome,
      shared,
      steps,
      roundedTime(test.durationMs),
    ];
    const details = testDetails(test, this.#file as FinishedFile);
    if (details) {
      row[4] = this.#details.add(details);
      if (details.failures[0]) row[5] = details.failures[0].headline;
    }
    this.#tests.add(row);
  }

  override onFile(file: FinishedFile): void {
    const [testsEnd, groupsEnd] = [this.#tests.length, this.#groups.length];
    this.#files.add({ file: fileData(file), testsEnd, groupsEnd });
  }

  override onRun(run: FinishedRun): void {
    const data = runData(run);
    this.#run.add(data);
    const blocks = [this.#run, this.#files, this.#tests, this.#groups, this.#details];
    for (const piece of documentOf(data, blocks)) this.write('out', piece);
  }

  // Where the innermost results are assertions, only the subtests around them have a duration.

  protected override startSubtest(start: SubtestStartEvent): void {
    super.startSubtest(start);
    this.#noteTest();
    this.#openSubtests.push({ name: start.name, holdsTests: false });
  }

  protected override addTest(result: ResultEvent, number: number, name?: string): void {
    super.addTest(result, number, name);
    if (!result.isTestError) this.#noteTest();
  }

  protected override endSubtest(result: ResultEvent, number: number | undefined): void {
    super.endSubtest(result, number);
    const subtest = this.#openSubtests.pop();
    if (subtest?.holdsTests)
      this.#groups.add([safeLine(result.name || subtest.name), roundedTime(result.durationMs)]);
  }

  #noteTest(): void {
    const around = this.#openSubtests.at(-1);
    if (around) around.holdsTests = true;
  }
}

function nameOf({ name, isUnnamed, failures, place }: FinishedTest): string {
  return isUnnamed && place?.line ? unnamedTitle(name, failures[0]?.diagnostics, place) : name;
}
