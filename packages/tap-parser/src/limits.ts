/** The values that a YAML block with aliases may expand to. */
export const MOST_EXPANDED_VALUES = 1_000_000;
/** The objects and arrays in one fact. The writer stays well below it. */
export const MOST_CONTAINERS = 500_000;

/** Thrown inside the parser, which fails the stream with the message and reads no further. */
export class LimitError extends Error {}
