const BRAND = Symbol.for('testwire.error.v1');

/** Thrown for misuse only; a failed test is an event. `code` is stable, the message is not. */
export class TestwireError extends Error {
  override readonly name = 'TestwireError';
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

// Both formats of this package may be loaded at once, and `instanceof` accepts an error of either.
Object.defineProperty(TestwireError.prototype, BRAND, { value: true });
Object.defineProperty(TestwireError, Symbol.hasInstance, {
  value(this: object, value: unknown): boolean {
    if (this === TestwireError) return BRAND in Object(value);
    return Function.prototype[Symbol.hasInstance].call(this, value);
  },
});
