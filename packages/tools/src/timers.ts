/** The real timers, taken before a test can install fake ones. */
export const timers: Pick<typeof globalThis, 'setTimeout' | 'clearTimeout' | 'setInterval'> = {
  setTimeout,
  clearTimeout,
  setInterval,
};
