import { resolve } from 'node:path';
import type { RunDescription } from '@testwire/events';
import type { HarnessOptions } from '../harness-options.js';
import type { SavedState } from '../run/saved-state.js';
import { findTests, type Search } from './find-tests.js';
import { recordedFailures } from './recorded-failures.js';
import { digestOf, shardOf } from './shard-of.js';

type Options = HarnessOptions & { directory: string };

/** The files of a search that are to run. */
export interface Selection {
  files: string[];
  search: Search;
  /** Only for a shard. */
  fileList: RunDescription['fileList'];
}

/** Takes the shard of what `paths` yield, and of that the files that have no pass in `saved`. */
export function selectTests(
  paths: readonly string[],
  options: Options,
  saved: SavedState | undefined,
): Selection {
  const { directory, defaultPaths = [], exclude = [], shard } = options;
  const search =
    saved && paths.length === 0 && !shard
      ? withRecordedFailures(options, saved)
      : findTests(paths.length > 0 ? paths : defaultPaths, directory, exclude);
  const { tests } = search;
  const part = shard ? shardOf(tests, shard) : tests;
  const files = saved ? part.filter((file) => !saved.hasPassed(file)) : part;
  const fileList = shard && { count: tests.length, digest: digestOf(tests, directory) };
  return { files, search, fileList };
}

/** An earlier run may have been given paths that the default search does not reach. */
function withRecordedFailures(options: Options, saved: SavedState): Search {
  const { directory, defaultPaths = [], exclude = [] } = options;
  let search: Search = { tests: [], named: new Set(), seen: [] };
  try {
    search = findTests(defaultPaths, directory, exclude);
  } catch (error) {
    if (defaultPaths.length > 0 || (error as { code?: unknown }).code !== 'NO_TESTS') throw error;
  }
  const found = new Set(search.tests.map((name) => resolve(directory, name)));
  for (const name of recordedFailures(saved, directory, exclude)) {
    const path = resolve(directory, name);
    if (found.has(path)) continue;
    found.add(path);
    search.tests.push(name);
    search.seen.push(path);
  }
  search.tests.sort();
  return search;
}
