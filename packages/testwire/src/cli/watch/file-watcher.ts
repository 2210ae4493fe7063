import { existsSync, type Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf, TestwireError } from '@testwire/events';
import { type FSWatcher, watch } from 'chokidar';
import { statOf } from '../stat-of.js';
import { recheckNewFolders } from './recheck-new-folders.js';
import { isInside, WatchedFolder } from './watched-folder.js';

/** One save is several events. They are over after so long a silence. */
const QUIET_MS = 10;
/** How long a file may be missing or empty in the middle of a save. */
const SAVE_MS = 100;
/** A file that is written without a pause must not hold up the others. */
const LONGEST_WAIT_MS = 500;

const LIMITS: Record<string, string> = {
  ENOSPC: 'The system allows no more watches: raise fs.inotify.max_user_watches with sysctl',
  EMFILE: 'Too many files are open: raise ulimit -n, or on Linux fs.inotify.max_user_instances',
};

export interface Change {
  path: string;
  kind: 'created' | 'modified' | 'removed';
  /** When it happened, or for a removal when it was noticed, in milliseconds since the epoch. */
  at: number;
}

export interface FileWatcherOptions {
  /** There may be something to `take`. */
  onChange(): void;
  /** From now on, changes would be missed. */
  onError(error: TestwireError): void;
}

/**
 * Watches folders, and single files outside them. Events only say where to look: what counts is
 * how a file differs from when it was last seen, so a save by rename is one modification and a
 * temporary file is none.
 */
export class FileWatcher {
  readonly #options: FileWatcherOptions;
  readonly #folders = new Map<WatchedFolder, FSWatcher>();
  readonly #singles = new Map<FSWatcher, string[]>();
  readonly #followed = new Set<string>();
  readonly #stamps = new Map<string, string>();
  /** Each with the time of its latest event. */
  readonly #touched = new Map<string, number>();
  #timer: NodeJS.Timeout | undefined;
  #waitingSince = 0;

  constructor(options: FileWatcherOptions) {
    this.#options = options;
  }

  /** Resolves once no change in `path` can be missed. */
  async addFolder(path: string): Promise<void> {
    if (this.#covers(path, true)) return;
    const folder = new WatchedFolder(path);
    let isReady = false;
    const watcher = this.#watchFolder(folder);
    watcher.on('add', (file, stats) => {
      if (isReady) this.#touch(file);
      else if (stats && !this.#stamps.has(file)) this.#remember(file, stats);
    });
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
    isReady = true;
  }

  /** Makes `paths` the files to watch wherever they are. They were read after the time `since`. */
  follow(paths: ReadonlySet<string>, since: number): void {
    for (const [watcher, files] of this.#singles) {
      if (files.some((file) => paths.has(file))) continue;
      for (const file of files) this.#followed.delete(file);
      this.#singles.delete(watcher);
      void watcher.close();
    }
    const added: string[] = [];
    for (const path of paths) {
      const stats = this.#followed.has(path) || this.#covers(path) ? undefined : statOf(path);
      if (!stats?.isFile()) continue;
      // A file that is as young as the run is of the run's own making.
      const hasChanged = stats.mtimeMs > since && stats.birthtimeMs < since;
      this.#stamps.set(path, hasChanged ? '' : stampOf(stats));
      this.#followed.add(path);
      added.push(path);
    }
    if (added.length > 0) this.#watchSingles(added);
  }

  /** What has changed since the last call. Nothing while a save is under way. */
  take(): Change[] {
    if (this.#timer) return [];
    const changes = [...this.#touched].flatMap(([path, at]) => this.#compare(path, at) ?? []);
    this.#touched.clear();
    if (changes.some(({ path }) => basename(path) === '.gitignore')) this.#rewatchFolders();
    else if (changes.some(({ kind }) => kind === 'created'))
      for (const folder of this.#folders.keys()) folder.askGitAgain();
    return changes.filter(({ path }) => this.#followed.has(path) || this.#covers(path));
  }

  async close(): Promise<void> {
    const watchers = [...this.#folders.values(), ...this.#singles.keys()];
    await Promise.all(watchers.map((watcher) => watcher.close()));
    clearTimeout(this.#timer);
  }

  #covers(path: string, isFolder = false): boolean {
    return [...this.#folders.keys()].some((folder) => folder.covers(path, isFolder));
  }

  #watchFolder(folder: WatchedFolder): FSWatcher {
    // chokidar asks first without the stats, and then with them.
    const watcher = this.#watch([folder.path], (path, stats) =>
      stats ? folder.covers(path, stats.isDirectory()) : true,
    );
    this.#folders.set(folder, watcher);
    return watcher;
  }

  #rewatchFolders(): void {
    for (const [folder, earlier] of this.#folders) {
      folder.askGitAgain();
      this.#watchFolder(folder)
        .on('add', (file) => this.#touch(file))
        .once('ready', () => void earlier.close());
    }
  }

  /** From their packages down, since a build may remove their folders and make them anew. */
  #watchSingles(files: string[]): void {
    const wanted = new Set(files.flatMap((file) => [file, ...foldersAbove(file)]));
    const roots = [...new Set(files.map(packageOf))];
    const tops = roots.filter((root) => !roots.some((it) => it !== root && isInside(it, root)));
    const watcher = this.#watch(tops, (path) => wanted.has(path));
    this.#singles.set(watcher, files);
    watcher.on('add', (file, stats) => {
      if (!stats || stampOf(stats) !== this.#stamps.get(file)) this.#touch(file);
    });
  }

  #watch(roots: string[], isWanted: (path: string, stats?: Stats) => boolean): FSWatcher {
    const watcher = watch(roots, {
      // On Windows it asks with forward slashes.
      ignored: (path, stats) => !isWanted(join(path), stats),
      alwaysStat: true,
      atomic: false,
      followSymlinks: false,
      ignorePermissionErrors: true,
    });
    return (
      watcher
        .once('ready', () => recheckNewFolders(watcher))
        .on('change', (file) => this.#touch(file))
        .on('unlink', (file) => this.#touch(file))
        // chokidar drops a change that comes within 50 ms of the last, but not its raw event.
        .on('raw', (_event, name, details) => {
          const { watchedPath = '' } = details as { watchedPath?: string };
          for (const path of [watchedPath, join(watchedPath, name ?? '')])
            if (this.#stamps.has(path) && isWanted(path)) this.#touch(path);
        })
        .on('error', (error) => this.#options.onError(cannotWatch(error)))
    );
  }

  #remember(path: string, stats: Stats): void {
    const target = stats.isSymbolicLink() ? statOf(path) : stats;
    if (target) this.#stamps.set(path, stampOf(target));
  }

  #touch(path: string): void {
    const now = Date.now();
    this.#touched.set(path, now);
    if (!this.#timer) this.#waitingSince = now;
    else if (now - this.#waitingSince > LONGEST_WAIT_MS) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#onQuiet, QUIET_MS);
  }

  readonly #onQuiet = (): void => {
    const isHalfSaved = (path: string): boolean => this.#stamps.has(path) && !statOf(path)?.size;
    if ([...this.#touched.keys()].some(isHalfSaved))
      this.#timer = setTimeout(this.#onSettled, SAVE_MS);
    else this.#onSettled();
  };

  readonly #onSettled = (): void => {
    this.#timer = undefined;
    this.#options.onChange();
  };

  #compare(path: string, noticedAt: number): Change | undefined {
    const [before, stats] = [this.#stamps.get(path), statOf(path)];
    if (!stats)
      return this.#stamps.delete(path) ? { path, kind: 'removed', at: noticedAt } : undefined;
    if (stampOf(stats) === before) return undefined;
    this.#stamps.set(path, stampOf(stats));
    const at = Math.min(stats.ctimeMs, noticedAt);
    return { path, kind: before === undefined ? 'created' : 'modified', at };
  }
}

function stampOf({ mtimeMs, size, ino, mode }: Stats): string {
  return `${mtimeMs} ${size} ${ino} ${mode}`;
}

/** The nearest first. */
function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** The project for a file inside it, or else the nearest package, or else the file's folder. */
function packageOf(file: string): string {
  if (isInside(process.cwd(), file)) return process.cwd();
  const isPackage = (folder: string): boolean => existsSync(join(folder, 'package.json'));
  return foldersAbove(file).find(isPackage) ?? dirname(file);
}

function cannotWatch(cause: unknown): TestwireError {
  const limit = LIMITS[(cause as NodeJS.ErrnoException).code ?? ''];
  const reason = limit
    ? `${limit}. Or list large folders in .gitignore, or set CHOKIDAR_USEPOLLING=1.`
    : messageOf(cause);
  return new TestwireError('CANNOT_WATCH', `Cannot watch the files. ${reason}`, { cause });
}
