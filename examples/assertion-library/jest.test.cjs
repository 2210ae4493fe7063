const { addsUpTo } = require('./money-assertions.cjs');
const { split } = require('./split.cjs');

test('splits evenly', () => {
  addsUpTo(split(900, 3), 900);
});

test('loses no cent', () => {
  addsUpTo(split(1000, 3), 1000);
});
