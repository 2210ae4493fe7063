import { sep } from 'node:path';
import type { Group } from '../core/group.js';
import type { JestTest } from './jest-types.js';

/**
 * Numbers the projects that have no `displayName`, or the same, in the names of the files that several
 * of them run. Jest lists neither a run's files nor its projects beforehand, so such files wait for its end.
 */
export class ProjectNames {
  /** As in jest's configuration: folders, files of options, or options. */
  readonly #projects: readonly unknown[];
  /** For each path and name, its runs, with the options of the project as text. */
  readonly #held = new Map<string, { file: Group; options: string }[]>();
  /** For each path and name, how many runs have gone without waiting. */
  readonly #passedOn = new Map<string, number>();

  constructor(projects: readonly unknown[] = []) {
    this.#projects = projects;
  }

  /** Keeps `file` if its name cannot be settled yet, and tells whether it did. */
  hold(file: Group, { path, context }: JestTest): boolean {
    if (this.#projects.length < 2 || !context) return false;
    const key = JSON.stringify([path, file.project]);
    if (this.#mayHaveNamesake(file.project, path, context.config.rootDir)) {
      // The id differs from one checkout to the next.
      const options = JSON.stringify({ ...context.config, id: undefined });
      this.#held.set(key, [...(this.#held.get(key) ?? []), { file, options }]);
      return true;
    }
    // A name in a project's own file of options shows itself as a repeat only now.
    const number = (this.#passedOn.get(key) ?? 0) + 1;
    this.#passedOn.set(key, number);
    if (number > 1) file.project = numbered(file, number);
    return false;
  }

  release(): Group[] {
    const held = [...this.#held.values()];
    this.#held.clear();
    const shared = held.filter((runs) => runs.length > 1).flat();
    const orders = new Map<string | undefined, string[]>();
    for (const { file, options } of shared.toSorted((a, b) => (a.options < b.options ? -1 : 1))) {
      const order = orders.get(file.project) ?? [];
      if (order.at(-1) !== options) orders.set(file.project, [...order, options]);
      file.project = numbered(file, orders.get(file.project)?.length ?? 0);
    }
    return held.flat().map(({ file }) => file);
  }

  #mayHaveNamesake(name: string | undefined, path: string, rootDir: string): boolean {
    if (name !== undefined) return this.#projects.filter((it) => nameOf(it) === name).length > 1;
    const folders = this.#projects.filter((it) => path.startsWith(`${it}${sep}`));
    return folders.length !== 1 || folders[0] !== rootDir;
  }
}

/** A `displayName` is a text, or a name with a colour. */
function nameOf(project: unknown): unknown {
  const { displayName } = Object(project);
  return displayName?.name ?? displayName;
}

function numbered({ project = 'project' }: Group, number: number): string {
  return `${project} ${number}`;
}
