import { addsUpTo } from './money-assertions.cjs';
import { split } from './split.cjs';

it('splits evenly', () => {
  addsUpTo(split(900, 3), 900);
});

it('loses no cent', () => {
  addsUpTo(split(1000, 3), 1000);
});
