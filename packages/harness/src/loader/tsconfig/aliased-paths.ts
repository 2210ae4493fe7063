import { resolve } from 'node:path';
import type { Tsconfig } from './read-tsconfig.js';

/** Where `paths`, or else `baseUrl`, says to look for `specifier`. */
export function aliasedPaths({ options, pathsBase }: Tsconfig, specifier: string): string[] {
  const { paths, baseUrl } = options;
  const targets = paths && targetsOf(paths, specifier);
  if (targets) return targets.map((target) => resolve(baseUrl ?? pathsBase ?? '', target));
  return baseUrl ? [resolve(baseUrl, specifier)] : [];
}

/** An exact alias wins, and then the one with the most text before its `*`. */
function targetsOf(paths: Record<string, string[]>, specifier: string): string[] | undefined {
  if (Object.hasOwn(paths, specifier)) return paths[specifier];
  let longest = -1;
  let targets: string[] | undefined;
  for (const [alias, patterns] of Object.entries(paths)) {
    const [start = '', end] = alias.split('*');
    if (end === undefined || start.length <= longest || !specifier.startsWith(start)) continue;
    const rest = specifier.slice(start.length);
    if (!rest.endsWith(end)) continue;
    longest = start.length;
    targets = patterns.map((path) =>
      path.replace('*', () => rest.slice(0, rest.length - end.length)),
    );
  }
  return targets;
}
