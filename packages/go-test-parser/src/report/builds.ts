import type { FailedBuild } from './go-package.js';
import { KeptOutput } from './kept-output.js';

/** Go heads the compiler's output with `# shop/cart`, or with `# shop/cart [shop/cart.test]`. */
const HEADING = /^# (\S+(?: \[\S+\])?)$/;
const COMPILER_LINE = /^(?:\t|(?:vet: )?\S+\.\w+:\d+)/;
/** The output of further builds is dropped, though not their failure. */
const MOST_BUILDS = 1000;

/** What the compiler has said, until the packages that it concerns are reported. */
export class Builds {
  /** The failed builds for which no package has been reported. */
  readonly unreported: Set<string> = new Set();
  readonly #outputs = new Map<string, KeptOutput>();
  #heading: string | undefined;

  addOutput(id: string, text: string): void {
    if (!this.#outputs.has(id) && this.#outputs.size < MOST_BUILDS)
      this.#outputs.set(id, new KeptOutput());
    if (!HEADING.test(text.trimEnd())) this.#outputs.get(id)?.add(text);
  }

  /** Before Go 1.24 the compiler writes to standard error, which may be mixed in. */
  readPlain(line: string): void {
    const heading = HEADING.exec(line)?.[1];
    if (heading !== undefined) this.#heading = packageOf(heading);
    else if (!COMPILER_LINE.test(line)) this.#heading = undefined;
    else if (this.#heading !== undefined) this.addOutput(this.#heading, `${line}\n`);
  }

  /** Every package that imports a broken one names the same build. The first gets its output. */
  report(id: string): FailedBuild {
    this.unreported.delete(id);
    const output = this.#outputs.get(id)?.take() ?? '';
    this.#outputs.delete(id);
    return { culprit: packageOf(id), output };
  }
}

function packageOf(id: string): string {
  return id.replace(/(?:_test)? \[.*|\.test$/, '');
}
