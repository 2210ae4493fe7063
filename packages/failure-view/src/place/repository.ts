import { realProcess, type Trace } from '@testwire/formatter';
import { isForeign, repositoryRoot } from './checkout.js';
import { findFile, isFile } from './find-file.js';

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
  readonly #root = repositoryRoot();

  /**
   * The best place for a note on a test of `file`. A line of that file comes first, even if the
   * error was thrown elsewhere, since GitLab offers `file` as the one to run again.
   */
  locate(file: string, place?: Trace, stack?: unknown): Location | undefined {
    return this.#locate(file, file, place, stack);
  }

  /**
   * The same, but it looks for files that are named from another folder or machine, and may ask git.
   * It gives nothing where all it has is a name that is no file, such as that of a Go package.
   */
  locateFailure(file: string, place?: Trace, stack?: unknown): Location | undefined {
    const find = (path: string): string => findFile(path, file) ?? path;
    const at = place && { ...place, file: find(String(place.file)) };
    const location = this.#locate(file, find(file), at, stack);
    return location && (location.line || isFile(`${this.#root}/${location.file}`))
      ? location
      : undefined;
  }

  /** `name` is what `stack` calls the file at `path`. */
  #locate(name: string, path: string, place?: Trace, stack?: unknown): Location | undefined {
    const own = this.#pathOf(path);
    const other = place && this.#pathOf(place.file);
    // A log may come from a machine on which the checkout lay elsewhere.
    const isOwn = other === own || (other && isOutside(other) && other.endsWith(`/${own}`));
    const position = isOwn && place?.line ? positionOf(place) : positionIn(stack, name);
    if (!position && place && other && !isOwn && !isOutside(other))
      return { file: other, ...positionOf(place) };
    return name === STANDARD_INPUT ? undefined : { file: own, ...position };
  }

  #pathOf(file: string): string {
    const { relative, resolve, sep } = realProcess.getBuiltinModule('node:path');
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
  const { isAbsolute } = realProcess.getBuiltinModule('node:path');
  return isAbsolute(path) || path.startsWith('../') || isForeign(path);
}
