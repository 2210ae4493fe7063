import type { FileEntry, RunData, TestDetails } from '../src/page-data';

/** The data in a page, read as a browser's parser would delimit it. */
export function dataIn(html: string) {
  const block = (id: string) => new RegExp(`id="${id}">(.*?)</script`, 'is').exec(html)?.[1] ?? '';
  const lines = block('detail-data').split('\n').slice(0, -1);
  return {
    run: JSON.parse(block('run-data')) as RunData,
    files: JSON.parse(block('file-data')) as FileEntry[],
    details: lines.map((line) => JSON.parse(line) as TestDetails),
  };
}
