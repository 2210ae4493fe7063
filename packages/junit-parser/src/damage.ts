import type { Problem, ProblemKind } from '@testwire/events';

/** Why a report cannot be read on. The parser catches it, and fails the stream with it. */
export class Damage extends Error implements Problem {
  readonly kind: ProblemKind;

  constructor(message: string, kind: ProblemKind = 'parse') {
    super(message);
    this.kind = kind;
  }
}
