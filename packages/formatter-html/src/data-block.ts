/** JSON that cannot end its `script` element or open a comment in it. */
export function inertJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

/** An element that a browser neither runs nor shows, in pieces. */
export function* dataBlock(id: string, ...parts: Iterable<string>[]): Generator<string> {
  yield `<script type="text/plain" id="${id}">`;
  for (const part of parts) yield* part;
  yield '</script>\n';
}
