import { isEventOf, type Problem, type ResultEvent, type TestEvent } from '@testwire/events';
import { NamePattern } from '@testwire/harness-fact';

const MOST_NAMED = 3;

interface PatternLevel {
  pattern: NamePattern;
  /** Under the heading that tape prints for a test. */
  underHeading?: NamePattern;
  hasTests?: boolean;
}

/** A handler that finds out whether a run's pattern has matched a test that ran, in any program. */
export class GrepCheck {
  readonly #grep: string;
  /** Those of the open file and its open subtests. */
  readonly #levels: PatternLevel[] = [];
  readonly #ranWhole: string[] = [];
  #ended: PatternLevel | undefined;
  #hasMatched = false;

  constructor(grep: string) {
    this.#grep = grep;
  }

  get problem(): Problem | undefined {
    if (this.#hasMatched) return undefined;
    const message = `no test that ran matches "${this.#grep}"; for one inside another test, name both, as in "cart > adds"`;
    return { kind: 'grep', message };
  }

  get notes(): string[] {
    const { length } = this.#ranWhole;
    if (length === 0) return [];
    const rest = length > MOST_NAMED ? ` and ${length - MOST_NAMED} more` : '';
    const files = length === 1 ? '1 file takes' : `${length} files take`;
    const names = this.#ranWhole.slice(0, MOST_NAMED).join(', ');
    return [`${files} no pattern, and ran whole: ${names}${rest}`];
  }

  subtestHandler(): this {
    return this;
  }

  acceptEvent(event: TestEvent): void {
    const level = this.#levels.at(-1);
    if (isEventOf(event, 'subtestStart')) {
      const pattern = level ? level.pattern.inside(event.name) : new NamePattern(this.#grep);
      this.#levels.push({ pattern });
    } else if (isEventOf(event, 'subtestEnd')) this.#ended = this.#levels.pop();
    else if (isEventOf(event, 'result')) this.#acceptResult(event, level);
    else if (level && isEventOf(event, 'comment') && event.role === 'heading')
      level.underHeading = level.pattern.inside(event.message);
  }

  #acceptResult(
    { name = '', isSkip, fileOutcome }: ResultEvent,
    level: PatternLevel | undefined,
  ): void {
    const isInnermost = !this.#ended?.hasTests;
    this.#ended = undefined;
    if (level) {
      level.hasTests = true;
      if (isInnermost && !isSkip)
        this.#hasMatched ||= (level.underHeading ?? level.pattern).inside(name).isMet;
    } else if (!isInnermost && !fileOutcome?.grepReaches) this.#ranWhole.push(name);
  }
}
