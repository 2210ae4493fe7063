import { sep } from 'node:path';
import type { Group } from '../core/group.js';
import type { JestTest } from './jest-types.js';

/**
 * Numbers the projects that have no `displayName`, in the names of the files that several of them
 * run. Jest lists neither a run's files nor its projects beforehand, so such files wait for its end.
 */
export class UnnamedProjects {
  /** As in jest's configuration: folders, files of options, or options. */
  readonly #projects: readonly unknown[];
  /** For each path, its runs, with the options of the project as text. */
  readonly #held = new Map<string, { file: Group; options: string }[]>();

  constructor(projects: readonly unknown[] = []) {
    this.#projects = projects;
  }

  /** Keeps `file` if its name cannot be settled yet, and tells whether it did. */
  hold(file: Group, { path, context }: JestTest): boolean {
    if (file.project !== undefined || this.#projects.length < 2 || !context) return false;
    const folders = this.#projects.filter((it) => path.startsWith(`${it}${sep}`));
    if (folders.length === 1 && folders[0] === context.config.rootDir) return false;
    // The id differs from one checkout to the next.
    const options = JSON.stringify({ ...context.config, id: undefined });
    this.#held.set(path, [...(this.#held.get(path) ?? []), { file, options }]);
    return true;
  }

  release(): Group[] {
    const held = [...this.#held.values()];
    this.#held.clear();
    const shared = held.filter((runs) => runs.length > 1).flat();
    const order = [...new Set(shared.map(({ options }) => options))].sort();
    for (const { file, options } of shared) file.project = `project ${order.indexOf(options) + 1}`;
    return held.flat().map(({ file }) => file);
  }
}
