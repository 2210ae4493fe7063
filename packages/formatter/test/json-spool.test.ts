import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { JsonSpool } from '@testwire/formatter';

const numbers = Array.from({ length: 50_000 }, (_, index) => index);

test('a spool gives back its items in order, once', () => {
  const spool = new JsonSpool<unknown>();
  const items = [...numbers, { text: '😀\n\ud800'.repeat(100_000) }, null];
  for (const item of items) spool.add(item);
  expect([...spool.drain()]).toEqual(items);
  expect([...spool.drain()]).toEqual([]);
});

test('clear forgets what is in memory and on disk', () => {
  const spool = new JsonSpool<number>();
  for (const number of numbers) spool.add(number);
  spool.clear();
  spool.add(7);
  expect([...spool.drain()]).toEqual([7]);
});

test('an item that is added during a drain waits for the next', () => {
  const spool = new JsonSpool<number>();
  for (const number of numbers) spool.add(number);
  for (const number of spool.drain()) spool.add(number);
  expect([...spool.drain()]).toEqual(numbers);
});

test('a large item does not wait for a batch', () => {
  const toJSON = jest.fn(() => 'large');
  new JsonSpool().add({ toJSON }, 1_000_000);
  expect(toJSON).toHaveBeenCalledTimes(1);
});

describe.each([
  ['is missing', 'export TMPDIR=/missing/folder', 'ENOENT'],
  ['fills up in the middle of a write', 'ulimit -f 701', 'EFBIG'],
])('when the temporary folder %s', (_, setUp, code) => {
  function fill(mostInMemory: number): { added: number } {
    const args = [process.execPath, join(__dirname, 'fixtures/fill-spool.cjs'), `${mostInMemory}`];
    return JSON.parse(`${execFileSync('sh', ['-c', `${setUp}; exec "$0" "$@"`, ...args])}`);
  }

  test('memory holds the rest', () => {
    expect(fill(Infinity)).toEqual({ added: 1000, isWhole: true });
  });

  test('past mostInMemory, add throws the error of the disk and loses nothing', () => {
    const filled = fill(200_000);
    expect(filled).toMatchObject({ isWhole: true, code });
    expect(filled.added).toBeGreaterThanOrEqual(200);
  });
});
