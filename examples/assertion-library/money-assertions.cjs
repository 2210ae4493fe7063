// The library. It knows nothing of the runner that it will meet.
const { defineTool, is } = require('testwire');

/** A tool that posts its own result. */
const isWholeCents = defineTool((context, amount, name = 'is whole cents') =>
  context.result({
    pass: Number.isInteger(amount),
    name,
    diagnostics: { operator: 'isWholeCents', expected: Math.round(amount), actual: amount },
  }),
);

/** A tool built from others. A failure reports the line that called `addsUpTo`. */
const addsUpTo = defineTool((_context, shares, total, name = 'adds up') => {
  const sum = shares.reduce((sum, share) => sum + share, 0);
  return shares.every((share) => isWholeCents(share)) && is(sum, total, name);
});

module.exports = { addsUpTo, isWholeCents };
