import { resolve } from 'node:path';
import type { ReporterRun } from '../core/reporter-run.js';
import { FileTree, pathOf } from './file-tree.js';
import type { NodeTestData } from './node-types.js';

interface Queued {
  readonly path: string;
  readonly tree: FileTree;
  hasExited: boolean;
  /** Whether it is known that all of its events have come. */
  isSpent: boolean;
}

/**
 * Tells which file an event belongs to. Before `entryFile`, an event names only the module that
 * declared its test. But Node reports the files in the order it queued them, each after the one
 * before has exited.
 */
export class FileQueue {
  readonly #run: ReporterRun;
  readonly #files: Queued[] = [];
  /** Whether each file has a process of its own, which Node reports like a test. */
  #isIsolated = false;
  /** Whether the first file has been reporting while its process still ran. */
  #isLive = false;

  constructor(run: ReporterRun) {
    this.#run = run;
  }

  get haveAllExited(): boolean {
    return this.#files.every((file) => file.hasExited);
  }

  enqueue(data: NodeTestData): void {
    this.#isIsolated = true;
    this.#add(pathIn(data) ?? '', false);
  }

  exit(data: NodeTestData): void {
    const path = pathIn(data);
    const file = this.#files.find((it) => it.path === path && !it.hasExited);
    if (!file) return;
    file.hasExited = true;
    file.tree.exit(data);
    if (file === this.#files[0] && this.#isLive) file.isSpent = true;
  }

  /** Moves on to the file that `data` names, if it is one whose turn can have come. */
  notice(data: NodeTestData): boolean {
    const path = pathIn(data);
    const index = this.#files.findIndex((file) => file.path === path || !file.hasExited);
    if (index < 0 || this.#files[index]?.path !== path) return false;
    this.#close(index);
    return true;
  }

  /** Says that the file which `data` names has had its last event. */
  retire(data: NodeTestData): void {
    const file = this.notice(data) && this.#files[0];
    if (file) file.isSpent = true;
  }

  treeFor(data: NodeTestData, startsTopLevelTest: boolean): FileTree {
    if (!this.#isIsolated) {
      if (startsTopLevelTest && this.#files[0]?.path !== pathIn(data)) this.closeAll();
    } else if (!this.notice(data) && startsTopLevelTest) {
      const [first, second] = this.#files;
      if (first?.isSpent && first.hasExited && second) this.#close(1);
    }
    const file = this.#files[0] ?? this.#add(pathIn(data) ?? process.argv[1] ?? '[eval]', true);
    this.#isLive ||= !file.hasExited;
    return file.tree;
  }

  /** Those whose process has not ended are left to the run, which fails them. */
  closeAll(): void {
    for (const { tree, hasExited } of this.#files.splice(0)) {
      const file = tree.finish();
      if (hasExited) this.#run.closeFile(file);
    }
  }

  #add(path: string, hasExited: boolean): Queued {
    const file = { path, tree: new FileTree(this.#run.openFile(path)), hasExited, isSpent: false };
    this.#files.push(file);
    return file;
  }

  #close(count: number): void {
    for (const { tree } of this.#files.splice(0, count)) {
      this.#run.closeFile(tree.finish());
      this.#isLive = false;
    }
  }
}

function pathIn({ entryFile, file }: NodeTestData): string | undefined {
  const path = entryFile ?? file;
  return path === undefined ? undefined : resolve(pathOf(path));
}

/** Whether the event is about a file's process, and not about a test in it. */
export function isAboutFile({ name, file, nesting, line, details }: NodeTestData): boolean {
  const isHook = details?.error?.failureType === 'hookFailed';
  return nesting === 0 && line === 1 && !isHook && name !== undefined && resolve(name) === file;
}
