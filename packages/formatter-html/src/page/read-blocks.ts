import type { Blocks } from '../page-data.js';

export async function valuesIn<Id extends keyof Blocks>(id: Id): Promise<Blocks[Id][]> {
  return JSON.parse(`[${(await textIn(id)).replaceAll('\n', ',')}]`);
}

/** The lines of a block, which then leaves the page. */
export async function textIn(id: keyof Blocks): Promise<string> {
  const block = document.getElementById(id);
  block?.remove();
  const text = block?.textContent ?? '';
  // The packs come first. They are in Base64, which has no brackets.
  const plainStart = text.search(/[[{]|$/);
  const packs = text.slice(0, plainStart).split('\n').filter(Boolean);
  return [...(await Promise.all(packs.map(unpacked))), text.slice(plainStart)].join('').trimEnd();
}

function unpacked(pack: string): Promise<string> {
  const binary = atob(pack);
  const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  return new Response(
    new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip')),
  ).text();
}
