import type { ReportWriter } from '@testwire/harness-fact';
import { Backlog, type Step, type StepTarget, takeStep } from './steps.js';

/** Where the steps of one package go. */
export interface Lane extends StepTarget {
  /** Follows its last step. */
  end(): void;
}

/** Writes packages that run side by side as whole blocks. One passes through, and the others wait. */
export class PackageQueue {
  readonly #writer: StepTarget;
  /** The packages that have ended while another was being written. */
  readonly #ended = new Backlog();
  #front: Lane | undefined;

  constructor(report: ReportWriter) {
    this.#writer = { add: (step) => takeStep(report, step) };
  }

  /** A lane comes to the front with its first step after the front has become free. */
  open(name: string): Lane {
    const waiting = new Backlog();
    waiting.add(['openFile', name]);
    const lane: Lane = {
      add: (step: Step) => {
        if (!this.#front) {
          this.#front = lane;
          waiting.moveTo(this.#writer);
        }
        (this.#front === lane ? this.#writer : waiting).add(step);
      },
      end: () => {
        if (this.#front !== lane) waiting.moveTo(this.#ended);
        else {
          this.#front = undefined;
          this.#ended.moveTo(this.#writer);
        }
      },
    };
    return lane;
  }
}
