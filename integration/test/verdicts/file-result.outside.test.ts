import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bothReadings } from './file-result-verdict';

// The corpus of labelled streams is kept beside the repository, not in it.
const corpus = resolve(__dirname, '../../../../shared/corpus');

(existsSync(corpus) ? test : test.skip)('a FileResult agrees on every corpus stream', async () => {
  const names = readdirSync(corpus, { recursive: true, encoding: 'utf8' });
  const streams = names.filter((name) => name.endsWith('.tap'));
  expect(streams.length).toBeGreaterThan(300);
  for (const name of streams) {
    const [own, command] = await bothReadings(readFileSync(join(corpus, name)));
    expect({ name, ...own }).toEqual({ name, ...command });
  }
});
