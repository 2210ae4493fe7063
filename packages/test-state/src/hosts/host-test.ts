import type { BaseScope } from '../scopes/base-scope.js';
import type { HostReport } from './host.js';
import { HostedScope } from './hosted-scope.js';

/** A test, a hook or a file of a host. It has a count and a plan of its own, and prints nothing. */
export class HostTest {
  readonly report: HostReport;
  /** By the run that each is for. There are several only after `setDefault`. */
  readonly #scopes = new Map<BaseScope, HostedScope>();

  constructor(report: HostReport) {
    this.report = report;
  }

  /** @internal */
  scopeFor(run: BaseScope): HostedScope {
    let scope = this.#scopes.get(run);
    if (!scope?.isOpen) {
      scope = new HostedScope(run, this.report);
      this.#scopes.set(run, scope);
    }
    return scope;
  }

  /** For when the host's function is over. Returns a promise if there is something to wait for. */
  end(timeoutMs: number): Promise<void> | undefined {
    const waits = [...this.#scopes.values()].flatMap((scope) => scope.end(timeoutMs) ?? []);
    if (waits.length > 0) return Promise.all(waits).then(() => this.#scopes.clear());
    this.#scopes.clear();
    return undefined;
  }
}
