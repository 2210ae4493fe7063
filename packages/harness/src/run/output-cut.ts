import { shorten } from '@testwire/events';
import { HeadAndTail } from '@testwire/formatter';
import { Fact } from '@testwire/harness-fact';

/** How much text is shown from the start of a file's output, and again from its end. */
const SHOWN = 1024 * 1024;
/** Up to here, nothing is cut. */
const SHOWN_WHOLE = 3 * SHOWN;
const LONGEST_LINE = 256 * 1024;
/** What a fact weighs besides its characters, so that a flood of short lines is cut too. */
const FACT_WEIGHT = 32;

/** The field that holds the text, for each type of event that is only text. */
const TEXT_KEYS = new Map<unknown, string>([
  ['comment', 'message'],
  ['log', 'message'],
  ['output', 'text'],
]);

type Weighed = { fact: Fact; weight: number; isText: boolean };

/** Passes on the facts of one file in order, but of much text only the start and the end. */
export class OutputCut {
  hasCut = false;
  readonly #pass: (fact: Fact) => void;
  /** All that follows the start waits here, since any of it may turn out to be the end. */
  #tail = this.#newTail(SHOWN_WHOLE - SHOWN);
  #textWeight = 0;
  #linesCut = 0;

  constructor(pass: (fact: Fact) => void) {
    this.#pass = pass;
  }

  accept(fact: Fact): void {
    const isInHead = this.#textWeight < SHOWN;
    const text = clipText(fact);
    if (text !== undefined) this.#textWeight += text.length + FACT_WEIGHT;
    if (isInHead) {
      this.#pass(fact);
      return;
    }
    const weight = (text ?? fact.parsedFromString ?? '').length + FACT_WEIGHT;
    this.#tail.add({ fact, weight, isText: text !== undefined }, weight);
  }

  /** Passes on what waits, unless a cut is due: that is made once, at the end. */
  flush(): void {
    if (this.#textWeight <= SHOWN_WHOLE) this.end();
  }

  /** Passes on what waits, as the end of the output. */
  end(): void {
    const last = this.#newTail(SHOWN);
    for (const item of this.#tail.take().tail) last.add(item, item.weight);
    const { tail } = last.take();
    this.#tellOfCut();
    for (const { fact } of tail) this.#pass(fact);
  }

  #newTail(room: number): HeadAndTail<Weighed> {
    const onCut = ({ fact, isText }: Weighed): void => {
      if (isText && this.#textWeight > SHOWN_WHOLE) this.#linesCut++;
      else this.#pass(fact);
    };
    return new HeadAndTail({ head: 0, tail: room, onCut });
  }

  #tellOfCut(): void {
    if (this.#linesCut === 0) return;
    this.#pass(
      new Fact({ output: `… (the output is cut here: ${this.#linesCut} lines are left out)` }),
    );
    this.#linesCut = 0;
    this.hasCut = true;
  }
}

/** The text of a fact that is only text and has no part in the verdict. A long one is cut in place. */
function clipText(fact: Fact): string | undefined {
  if (fact.incrementsCount || fact.causesFail) return undefined;
  // An event and its JSON form have the same fields.
  const event: Record<string, unknown> = Object(fact.event);
  const [holder, key] =
    fact.output === undefined ? [event, TEXT_KEYS.get(event.eventType)] : [fact, 'output'];
  const text: unknown = key && Reflect.get(holder, key);
  if (!key || typeof text !== 'string') return undefined;
  const clipped = shorten(text, LONGEST_LINE, '… (the line is cut here)');
  if (clipped !== text) {
    Reflect.set(holder, key, clipped);
    fact.parsedFromString = undefined;
  }
  return clipped;
}
