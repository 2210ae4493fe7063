/** In characters, for a line and for the YAML of one test. */
export const LONGEST_TEXT: number = 16 * 1024 * 1024;
export const DEEPEST_NESTING = 256;
/** The values that a YAML block with aliases may expand to. */
export const MOST_EXPANDED_VALUES = 1_000_000;
/** The objects and arrays in one fact. The writer stays well below it. */
export const MOST_CONTAINERS = 500_000;

/** Thrown inside the parser, which fails the stream with the message and reads no further. */
export class LimitError extends Error {}
