/** Thrown inside the parser, which fails the stream with the message and reads no further. */
export class LimitError extends Error {}
