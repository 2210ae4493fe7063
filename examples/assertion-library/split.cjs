/** Splits a bill in cents. With `BROKEN=1` in the environment, it loses the odd ones. */
exports.split = (total, people) => {
  const odd = process.env.BROKEN ? 0 : total % people;
  return Array.from({ length: people }, (_, i) => Math.floor(total / people) + (i < odd ? 1 : 0));
};
