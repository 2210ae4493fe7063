import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { FSWatcher } from 'chokidar';

/** The later ones are for a machine too busy to have set up the watch by then. */
const RECHECKS_MS = [100, 1000, 5000];

/**
 * chokidar reads a new folder first and watches it only then, so it misses what is made in between,
 * as by `mkdir t && touch t/a.t`. It does not tell when it watches, so we look again a few times.
 */
export function recheckNewFolders(watcher: FSWatcher): void {
  for (const ms of RECHECKS_MS) {
    const folders = new Set<string>();
    const recheck = (): void => {
      const watched = watcher.getWatched();
      const missed = [...folders].flatMap((folder) => missedIn(folder, new Set(watched[folder])));
      folders.clear();
      if (missed.length > 0 && !watcher.closed) watcher.add(missed);
    };
    let timer: NodeJS.Timeout | undefined;
    watcher.on('addDir', (folder) => {
      folders.add(folder);
      timer = timer?.refresh() ?? setTimeout(recheck, ms).unref();
    });
  }
}

function missedIn(folder: string, known: ReadonlySet<string>): string[] {
  try {
    return readdirSync(folder).flatMap((name) => (known.has(name) ? [] : join(folder, name)));
  } catch {
    // It is gone again.
    return [];
  }
}
