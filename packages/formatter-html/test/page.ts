import type { Blocks } from '../src/page-data';

/** The values in a block of a page, as a browser's parser would delimit it. */
export function dataIn<Id extends keyof Blocks>(html: string, id: Id): Blocks[Id][] {
  const [, text] = new RegExp(`id="${id}">(.*?)</script`, 'is').exec(html);
  return text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}
