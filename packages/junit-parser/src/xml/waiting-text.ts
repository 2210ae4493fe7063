import { KeptText } from '@testwire/harness-fact';
import { SaxesParser } from 'saxes';

/** saxes does not declare these, which is why its version is pinned. */
interface Internals {
  state: number;
  text: string;
  /** Of the attribute that is being read. */
  name: string;
}

/** In characters. */
const LONG_TEXT = 65_536;

/**
 * Takes the whole lines that `xml` has read of a long text or CDATA section. It would hold them
 * until the next tag, as a piece for each entity, which takes many times their size.
 */
export function takeWaitingText(xml: SaxesParser): string {
  return takeIfAfter(xml, ['<a>', '<a><![CDATA[']);
}

/**
 * Does the same for the attributes of a tag, and gives them back when it is complete. A listener for
 * attributes would be simpler, but one more listener makes saxes less than half as fast.
 */
export class WaitingValues {
  readonly #starts = new Map<string, KeptText>();

  takeFrom(xml: SaxesParser): void {
    const piece = takeIfAfter(xml, ['<a b="']);
    if (!piece) return;
    const { name } = xml as unknown as Internals;
    const start = this.#starts.get(name) ?? new KeptText();
    start.append(piece);
    this.#starts.set(name, start);
  }

  giveTo(attributes: Record<string, string>): void {
    if (this.#starts.size === 0) return;
    for (const [name, value] of this.#starts) {
      value.append(attributes[name] ?? '');
      attributes[name] = value.toString();
    }
    this.#starts.clear();
  }
}

/** Takes a text only if `xml` is in the state in which one of `starts` would leave it. */
function takeIfAfter(xml: SaxesParser, starts: string[]): string {
  const internals = xml as unknown as Internals;
  const { state, text } = internals;
  if (text.length < LONG_TEXT || !starts.map(stateAfter).includes(state)) return '';
  const end = text.lastIndexOf('\n') + 1 || text.length;
  internals.text = text.slice(end);
  return text.slice(0, end);
}

function stateAfter(start: string): number {
  return (new SaxesParser().write(start) as unknown as Internals).state;
}
