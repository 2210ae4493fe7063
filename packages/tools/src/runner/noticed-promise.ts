/** A promise that tells when something waits for it. `await` calls the `then` of a subclass. */
export class NoticedPromise extends Promise<unknown> {
  #onWait: (() => void) | undefined;

  static of(promise: Promise<void>, onWait: () => void): Promise<void> {
    const noticed = new NoticedPromise((resolve) => promise.then(resolve));
    noticed.#onWait = onWait;
    return noticed as Promise<void>;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<Value = unknown, Caught = never>(
    onFulfilled?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onRejected?: ((reason: unknown) => Caught | PromiseLike<Caught>) | null,
  ): Promise<Value | Caught> {
    // A body that calls this itself has yet to return its own promise.
    if (this.#onWait) Promise.resolve().then(this.#onWait);
    return super.then(onFulfilled, onRejected);
  }
}
