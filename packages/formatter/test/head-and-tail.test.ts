import { HeadAndTail } from '@testwire/formatter';
import fc from 'fast-check';

test('it keeps both ends, and starts again once they are taken', () => {
  const kept = new HeadAndTail<string>({ head: 2, tail: 1 });
  expect([...'abcde'].map((item) => kept.add(item))).toEqual([true, true, false, false, false]);
  expect(kept.take()).toEqual({ head: ['a', 'b'], tail: ['e'], cut: 2 });
  kept.add('f');
  expect(kept.take()).toEqual({ head: ['f'], tail: [], cut: 0 });
});

test('a head without room takes not even an empty item', () => {
  expect(new HeadAndTail<string>({ head: 0, tail: 1 }).add('', 0)).toBe(false);
});

test('each item is in the head, cut or in the tail, in order, and each end is as full as it can be', () => {
  const sizeOf = (items: string[]): number => items.join('').length;
  const law = (items: string[], headRoom: number, tailRoom: number): void => {
    const lost: string[] = [];
    const onCut = (item: string): number => lost.push(item);
    const kept = new HeadAndTail({ head: headRoom, tail: tailRoom, onCut });
    const first = items.filter((item) => kept.add(item, item.length));
    const { head, tail, cut } = kept.take();
    expect([head, cut, [...head, ...lost, ...tail]]).toEqual([first, sizeOf(lost), items]);
    expect(sizeOf(head)).toBeLessThanOrEqual(headRoom);
    expect(sizeOf(tail)).toBeLessThanOrEqual(tailRoom);
    if (lost.length === 0) return;
    expect(sizeOf([...head, ...lost.slice(0, 1)])).toBeGreaterThan(headRoom);
    expect(sizeOf([...lost.slice(-1), ...tail])).toBeGreaterThan(tailRoom);
  };
  const lists = fc.array(fc.string({ minLength: 1 }), { size: 'medium' });
  fc.assert(fc.property(lists, fc.nat(40), fc.nat(40), law), { seed: 1 });
});
