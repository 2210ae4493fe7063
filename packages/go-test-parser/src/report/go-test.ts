import type { ResultOptions } from '@testwire/events';
import { type Explained, explainFailure, explainSkip, type Locate } from '../failure/explain.js';
import type { Verdict } from './framing.js';
import type { OutputStore } from './output-store.js';
import { Backlog, type StepTarget } from './steps.js';

export interface TestEnding {
  /** Undefined for a test that has never ended. */
  verdict: Verdict | undefined;
  durationMs?: number | undefined;
}

/** The subtests of one test that have ended. */
interface Inside {
  steps: Backlog;
  hasFailure: boolean;
}

/**
 * A test, an example or a benchmark that has started and is not yet written. A great many may be
 * open at once, so it has few fields.
 */
export class GoTest {
  /** With those of the tests around it, as in `TestCart/empty`. */
  readonly name: string;
  parent: GoTest | undefined;
  /** A verdict is what the line with its result says. The event that ends it may come much later. */
  state: 'running' | 'paused' | Verdict | 'ended' = 'running';
  /** How it has gone, where no event will say so. */
  presumed: Verdict | undefined;
  readonly #outputs: OutputStore;
  #inside: Inside | undefined;

  constructor(name: string, parent: GoTest | undefined, outputs: OutputStore) {
    this.name = name;
    this.parent = parent;
    this.#outputs = outputs;
  }

  addOutput(text: string): void {
    this.#outputs.add(this, text);
  }

  /** Writes it into its parent, or else to `top`. */
  end({ verdict, durationMs }: TestEnding, top: StepTarget, locate: Locate): void {
    this.state = 'ended';
    // `A/b/c` may be `b/c` in `A`, which shows when its seeming parent `A/b` ends first.
    while (this.parent?.state === 'ended') this.parent = this.parent.parent;
    const { parent } = this;
    const name = parent ? this.name.slice(parent.name.length + 1) : this.name;
    const result: ResultOptions = { name, pass: isPassing(verdict), durationMs };
    const inside = this.#inside;
    let stdout = this.#outputs.take(this);
    if (verdict !== 'pass') {
      const explained =
        verdict === 'skip'
          ? explainSkip(stdout, locate)
          : explainFailure(stdout, locate, this.name);
      if (!verdict && !explained.hasCrashed && !inside?.hasFailure) markUnfinished(explained);
      Object.assign(result, explained.result);
      stdout = explained.stdout;
    }

    let target = top;
    if (parent) {
      parent.#inside ??= { steps: new Backlog(), hasFailure: false };
      parent.#inside.hasFailure ||= !result.pass;
      target = parent.#inside.steps;
    }
    if (!inside) target.add(['addTest', result, stdout]);
    else {
      target.add(['openSubtest', name]);
      inside.steps.moveTo(target);
      if (stdout) target.add(['addOutput', stdout]);
      target.add(['close', result]);
    }
  }
}

export function isPassing(verdict: string | undefined): boolean {
  return verdict === 'pass' || verdict === 'skip';
}

function markUnfinished({ result }: Explained): void {
  const message = ['the test never ended', result.diagnostics?.message].filter(Boolean).join('\n');
  result.diagnostics = { ...result.diagnostics, message };
}
