export const MOST_MEMORY_KB = 256 * 1024;
/** A formatter that prints how many tests passed and the harness's peak memory. */
export const METER = `module.exports = class {
  passed = 0;
  acceptEvent({ eventType, nested, pass }) {
    if (nested === 1 && pass) this.passed++;
    if (eventType !== 'testEnd' || nested > 0) return;
    console.error(JSON.stringify({ passed: this.passed, kb: process.resourceUsage().maxRSS }));
  }
};`;
