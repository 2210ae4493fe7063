import { realProcess, type Trace } from '@testwire/formatter';

const { existsSync } = realProcess.getBuiltinModule('node:fs');
const { dirname, isAbsolute, join, relative, resolve, sep } =
  realProcess.getBuiltinModule('node:path');

const STANDARD_INPUT = '-';

/** A file by its path from the root of the repository, which is how CI systems know it. */
export interface Location {
  file: string;
  line?: number | undefined;
  column?: number | undefined;
}

type Position = Omit<Location, 'file'>;

/** Places tests and failures in the repository around the working directory. */
export class Repository {
  readonly #directory = realProcess.cwd();
  readonly #root = rootAround(this.#directory);

  /**
   * The best place for a note on a test of `file`. A line of that file comes first, even if the
   * error was thrown elsewhere, since GitLab offers `file` as the one to run again.
   */
  locate(file: string, place?: Trace, stack?: unknown): Location | undefined {
    const own = this.#pathOf(file);
    const other = place && this.#pathOf(place.file);
    // A log may come from a machine on which the checkout lay elsewhere.
    const isOwn = other === own || (other && isOutside(other) && other.endsWith(`/${own}`));
    const position = isOwn && place?.line ? positionOf(place) : positionIn(stack, file);
    if (!position && place && other && !isOwn && !isOutside(other))
      return { file: other, ...positionOf(place) };
    return file === STANDARD_INPUT ? undefined : { file: own, ...position };
  }

  #pathOf(file: string): string {
    return relative(this.#root, resolve(this.#directory, file)).replaceAll(sep, '/');
  }
}

function positionOf({ line, column }: Pick<Trace, 'line' | 'column'>): Position {
  const known = (number: number): number | undefined =>
    Number.isSafeInteger(number) && number > 0 ? number : undefined;
  return { line: known(line), column: known(column) };
}

/** The first position that `text`, such as a stack, gives for `file`. */
function positionIn(text: unknown, file: string): Position | undefined {
  if (typeof text !== 'string') return undefined;
  const name = file.replaceAll('\\', '/').replace(/^(?:\.\.?\/)+/, '');
  // Node names a module by its URL.
  const spellings = [
    name,
    name.replace(/[^!-~]+/gu, (it) => encodeURI(Buffer.from(it).toString())),
  ];
  const pattern = spellings.map((it) => it.replace(/[^\w/]/g, '\\$&')).join('|');
  const found = new RegExp(`(?:^|[\\s(/])(?:${pattern})(?::| line )(\\d+)(?::(\\d+))?`).exec(
    text.replaceAll('\\', '/'),
  );
  return found ? positionOf({ line: Number(found[1]), column: Number(found[2]) }) : undefined;
}

function isOutside(path: string): boolean {
  return isAbsolute(path) || /^\.\.\/|(?:^|\/)node_modules\//.test(path);
}

function rootAround(directory: string): string {
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = realProcess.env;
  // A checkout that was downloaded as an archive has no `.git`.
  const checkouts = [GITHUB_WORKSPACE, CI_PROJECT_DIR].map((path) => path && resolve(path));
  for (let folder = directory; ; folder = dirname(folder)) {
    if (checkouts.includes(folder) || existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return directory;
  }
}
