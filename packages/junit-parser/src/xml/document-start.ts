const AT_START = /^\s*<[?!A-Za-z_]/;
/** pytest prints its declaration in the middle of a line. */
const AMID_OUTPUT = /<\?xml\s|^[ \t]*<(?:!--|!DOCTYPE|testsuites?[\s/>])/m;
/** What may stand before the root: a declaration or an instruction, a comment, a document type. */
const PROLOG_PART = /\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>)/sy;
const START_TAG = /^\s*<([^\s/>!?]+)[\s/>]/;

/** Where a document starts in `text`, or -1. After other text, not every `<` is taken for that. */
export function documentStartIn(text: string, followsText: boolean): number {
  const found = (!followsText && AT_START.exec(text)) || AMID_OUTPUT.exec(text);
  return found ? text.indexOf('<', found.index) : -1;
}

/** The name of the root of the first document in `text`, if that reaches so far. */
export function rootNameIn(text: string): string | undefined {
  let at = documentStartIn(text, false);
  if (at < 0) return undefined;
  for (PROLOG_PART.lastIndex = at; PROLOG_PART.test(text); ) at = PROLOG_PART.lastIndex;
  return START_TAG.exec(text.slice(at))?.[1];
}
