type Executor = (resolve: (wait?: Promise<void>) => void) => void;

/** A promise that calls `onWait`, if there is one, when something waits for it. */
export function noticedPromise(onWait: (() => void) | undefined, start: Executor): Promise<void> {
  if (!onWait) return new Promise(start);
  const promise = new NoticedPromise(start);
  promise.onWait = onWait;
  return promise as Promise<void>;
}

/** `await` calls the `then` of a subclass, but not that of a plain promise. */
class NoticedPromise extends Promise<unknown> {
  declare onWait: (() => void) | undefined;

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<Value = unknown, Caught = never>(
    onFulfilled?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onRejected?: ((reason: unknown) => Caught | PromiseLike<Caught>) | null,
  ): Promise<Value | Caught> {
    // A body that calls this itself has yet to return its own promise.
    if (this.onWait) Promise.resolve().then(this.onWait);
    return super.then(onFulfilled, onRejected);
  }
}
