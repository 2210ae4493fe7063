import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isAbsolute, posix } from 'node:path';
import { type Location, Repository } from '@testwire/failure-view';
import type { FinishedFile, Trace } from '@testwire/formatter';

/** Says which line of the checked-out repository a failure belongs to. */
export class Checkout {
  readonly #repository = new Repository();
  #files: string[] | undefined;

  locate(file: FinishedFile, place: Trace | undefined, stack: unknown): Location | undefined {
    const path = file.path ?? file.name;
    const location = this.#repository.locate(path, place, stack);
    const found = place && this.#find(place.file);
    if (found) return { file: found, line: place.line, column: place.column };
    // The name of a Go package or of a JUnit suite is no file to annotate.
    return place || location?.line || existsSync(path) ? location : undefined;
  }

  /**
   * A tool may start a path at the folder that it ran in, or at a Java package. If `path` is not
   * here, this gives the one file of the repository that ends with it.
   */
  #find(path: string): string | undefined {
    if (typeof path !== 'string' || isAbsolute(path) || existsSync(path)) return undefined;
    this.#files ??= filesInGit();
    const ending = `/${posix.normalize(path.replaceAll('\\', '/'))}`;
    const matches = this.#files.filter((file) => `/${file}`.endsWith(ending));
    return matches.length === 1 ? matches[0] : undefined;
  }
}

/** From the root of the repository. There are none without git. */
function filesInGit(): string[] {
  const args = [
    'ls-files',
    '-z',
    '--full-name',
    '--cached',
    '--others',
    '--exclude-standard',
    ':/',
  ];
  const { stdout } = spawnSync('git', args, { encoding: 'utf8', maxBuffer: Infinity });
  return stdout ? stdout.split('\0') : [];
}
