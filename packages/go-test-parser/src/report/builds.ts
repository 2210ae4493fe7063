import type { FailedBuild } from './go-package.js';
import type { OutputStore } from './output-store.js';

/** Go heads the compiler's output with `# shop/cart`, or with `# shop/cart [shop/cart.test]`. */
const HEADING = /^# (\S+(?: \[\S+\])?)$/;
const COMPILER_LINE = /^(?:\t|(?:vet: )?\S+\.\w+:\d+)/;

/** What the compiler has said, until the packages that it concerns are reported. */
export class Builds {
  /** The failed builds for which no package has been reported. */
  readonly #failed = new Set<string>();
  /** The same for those that have printed what may be errors, without an event that says so. */
  readonly #suspects = new Set<string>();
  /** Whether a package has failed to build with no errors of its own. */
  #hasUnexplained = false;
  readonly #outputs: OutputStore;
  #heading: string | undefined;

  constructor(outputs: OutputStore) {
    this.#outputs = outputs;
  }

  /** What has failed in a package that is only imported, and so has no events of its own. */
  get unreported(): string[] {
    return [...this.#failed, ...(this.#hasUnexplained ? this.#suspects : [])];
  }

  fail(id: string): void {
    this.#failed.add(id);
  }

  addOutput(id: string, text: string): void {
    if (!HEADING.test(text.trimEnd())) this.#outputs.add(id, text);
  }

  /** Before Go 1.24 the compiler writes to standard error, which may be mixed in. */
  readPlain(line: string): void {
    const heading = HEADING.exec(line)?.[1];
    if (heading !== undefined) this.#heading = packageOf(heading);
    else if (!COMPILER_LINE.test(line)) this.#heading = undefined;
    else if (this.#heading !== undefined) {
      this.addOutput(this.#heading, `${line}\n`);
      if (line.includes('.go:')) this.#suspects.add(this.#heading);
    }
  }

  /** Every package that imports a broken one names the same build. The first gets its output. */
  report(id: string): FailedBuild {
    this.#failed.delete(id);
    this.#suspects.delete(id);
    const output = this.#outputs.take(id);
    this.#hasUnexplained ||= output === '';
    return { culprit: packageOf(id), output };
  }
}

/** The heading of `go vet` has the package in brackets. */
function packageOf(id: string): string {
  return id.replace(/^\[(.*)\]$/, '$1').replace(/(?:_test)? \[.*|\.test$/, '');
}
