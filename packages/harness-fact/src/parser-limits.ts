const MIB = 1024 * 1024;

/** What a parser reads at most. Lengths are in characters. */
export const PARSER_LIMITS: Readonly<Record<'text' | 'depth' | 'openNames', number>> = {
  /** One line, or another text that must be held whole. */
  text: 16 * MIB,
  depth: 256,
  /** The names of a subtest and of all those around it, which stay in memory until it ends. */
  openNames: 4 * MIB,
};

/** Why a subtest at `depth` must be refused, if it must. `openNames` includes its own. */
export function nestingRefusal(depth: number, openNames: number): string | undefined {
  if (depth > PARSER_LIMITS.depth)
    return `subtests are nested past the limit of ${PARSER_LIMITS.depth} levels`;
  if (openNames > PARSER_LIMITS.openNames)
    return `the names of nested subtests are together longer than the limit of ${PARSER_LIMITS.openNames / MIB} MiB`;
  return undefined;
}
