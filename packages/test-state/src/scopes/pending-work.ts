import type { Work } from './scope.js';

/** What a scope waits for before it ends. */
export class PendingWork {
  readonly #callbacks: Extract<Work, () => unknown>[] = [];
  readonly #promises = new Set<PromiseLike<unknown>>();

  get isWaiting(): boolean {
    return this.#promises.size > 0;
  }

  add(work: Work): void {
    if (typeof work === 'function') {
      this.#callbacks.push(work);
      return;
    }
    // The outcome is for the promise's owner to deal with.
    const forget = (): boolean => this.#promises.delete(settled);
    const settled = work.then(forget, forget);
    this.#promises.add(settled);
  }

  settle(): Promise<void> | undefined {
    while (this.#callbacks.length > 0) {
      const promise = this.#callbacks.shift()?.();
      if (promise) return Promise.resolve(promise).then(() => this.settle());
    }
    return this.#promises.size === 0
      ? undefined
      : Promise.all(this.#promises).then(() => this.settle());
  }
}
