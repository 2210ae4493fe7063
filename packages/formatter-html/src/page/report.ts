import type {
  FileData,
  FileEntry,
  GroupTime,
  RunData,
  TestDetails,
  TestRow,
} from '../page-data.js';
import { textIn, valuesIn } from './read-blocks.js';

export type Outcome = TestRow[0];

/** A file, a test, or a group of tests such as a subtest. */
export interface Item {
  kind: 'file' | 'group' | 'test';
  name: string;
  /** That of a group is the gravest of its tests. */
  outcome: Outcome;
  durationMs: number | undefined;
  file: FileData;
  parent: Item | undefined;
  /** 1 for a file. */
  level: number;
  /** Its place in `Report.items`. Those inside it follow, up to `end`. */
  index: number;
  end: number;
  detailsLine: number | undefined;
  /** The first line of its failure. */
  headline: string | undefined;
}

const GRAVITY: Record<Outcome, number> = { skipped: 0, todo: 1, passed: 2, flaky: 3, failed: 4 };

/** The run that the page holds. */
export class Report {
  /** In the order of the tree: each before those inside it. */
  readonly items: Item[] = [];
  readonly files: Item[] = [];
  readonly run: RunData;
  readonly #details: string[];

  static async read(): Promise<Report> {
    const blocks = await Promise.all([
      valuesIn('run-data'),
      valuesIn('file-data'),
      valuesIn('test-data'),
      valuesIn('group-data'),
      textIn('detail-data'),
    ]);
    return new Report(...blocks);
  }

  constructor(
    [run]: RunData[],
    files: FileEntry[],
    tests: TestRow[],
    groups: GroupTime[],
    details: string,
  ) {
    this.run = run as RunData;
    this.#details = details.split('\n');
    const entries = files.map(({ file, testsEnd, groupsEnd }, at) => ({
      file,
      tests: tests.slice(files[at - 1]?.testsEnd, testsEnd),
      groups: groups.slice(files[at - 1]?.groupsEnd, groupsEnd),
    }));
    // Files end in any order, and are looked up by name.
    const { compare } = new Intl.Collator('en', { numeric: true });
    entries.sort((a, b) => compare(a.file.name, b.file.name));
    for (const { file, tests, groups } of entries) this.#addFile(file, tests, groups);
  }

  detailsOf({ detailsLine }: Item): TestDetails | undefined {
    const line = detailsLine === undefined ? undefined : this.#details[detailsLine];
    return line === undefined ? undefined : JSON.parse(line);
  }

  inside({ index, end }: Item): Item[] {
    return this.items.slice(index + 1, end);
  }

  #addFile(file: FileData, tests: TestRow[], groupTimes: GroupTime[]): void {
    const root = this.#add('file', file.name, file.outcome, file, undefined);
    root.durationMs = file.durationMs ?? undefined;
    this.files.push(root);

    let open = root;
    const closed: Item[] = [];
    const closeTo = (level: number): void => {
      for (; open.level > level && open.parent; open = open.parent) closed.push(open);
    };
    for (const [outcome, sharedSteps, steps, durationMs, detailsLine, headline] of tests) {
      closeTo(sharedSteps + 1);
      for (const name of steps.slice(0, -1)) open = this.#add('group', name, outcome, file, open);
      const test = this.#add('test', steps.at(-1) ?? '', outcome, file, open);
      test.durationMs = durationMs ?? undefined;
      test.detailsLine = detailsLine;
      test.headline = headline;
      for (let around: Item | undefined = open; around; around = around.parent) {
        around.end = test.end;
        if (around !== root && GRAVITY[outcome] > GRAVITY[around.outcome]) around.outcome = outcome;
      }
    }
    closeTo(1);
    giveTimes(closed, groupTimes);
  }

  #add(
    kind: Item['kind'],
    name: string,
    outcome: Outcome,
    file: FileData,
    parent: Item | undefined,
  ): Item {
    const index = this.items.length;
    const item: Item = {
      kind,
      name,
      outcome,
      file,
      parent,
      index,
      end: index + 1,
      level: (parent?.level ?? 0) + 1,
      durationMs: undefined,
      detailsLine: undefined,
      headline: undefined,
    };
    this.items.push(item);
    return item;
  }
}

/** The names of the groups around `item` and then its own, without that of its file. */
export function pathOf(item: Item): string[] {
  const path: string[] = [];
  for (let step = item; step.parent; step = step.parent) path.push(step.name);
  return path.reverse();
}

export function titleOf(item: Item): string {
  return item.kind === 'file' ? item.name : pathOf(item).join(' › ');
}

export function fileOf(item: Item): Item {
  let file = item;
  while (file.parent) file = file.parent;
  return file;
}

/** The folders, with their last separator, and the rest. A `[project]` may hold separators too. */
export function splitFileName(name: string): [folders: string, rest: string] {
  const [path = ''] = name.split(' [', 1);
  const at = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
  return [name.slice(0, at), name.slice(at)];
}

/** Neighbours of one name are one group. Such a name gets no time, rather than a wrong one. */
function giveTimes(groups: Item[], times: GroupTime[]): void {
  const timesByName = Map.groupBy(times, ([name]) => name);
  for (const [name, namesakes] of Map.groupBy(groups, (group) => group.name)) {
    const own = timesByName.get(name);
    if (own?.length !== namesakes.length) continue;
    for (const [index, group] of namesakes.entries())
      group.durationMs = own[index]?.[1] ?? undefined;
  }
}
