/** Thrown for misuse only; a failed test is an event. `code` is stable, the message is not. */
export class TestwireError extends Error {
  override readonly name = 'TestwireError';
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
