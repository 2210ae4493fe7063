import { SaxesParser } from 'saxes';

/** saxes does not declare these, which is why its version is pinned. */
interface Internals {
  state: number;
  text: string;
}

/** In characters. */
const LONG_TEXT = 65_536;

let statesOfText: number[] | undefined;

/**
 * Takes the whole lines that `xml` has read of a long text or CDATA section. It would hold them
 * until the next tag, as a piece for each entity, which takes many times their size.
 */
export function takeWaitingText(xml: SaxesParser): string {
  const internals = xml as unknown as Internals;
  const { state, text } = internals;
  if (text.length < LONG_TEXT) return '';
  statesOfText ??= ['<a>', '<a><![CDATA['].map(stateAfter);
  if (!statesOfText.includes(state)) return '';
  const end = text.lastIndexOf('\n') + 1 || text.length;
  internals.text = text.slice(end);
  return text.slice(0, end);
}

function stateAfter(start: string): number {
  return (new SaxesParser().write(start) as unknown as Internals).state;
}
