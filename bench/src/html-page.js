// Usage: pnpm --dir bench html [TESTS [FAILURES]]
// Writes the HTML report of a large run, and times it in Chromium: CHROMIUM, or /usr/bin/chromium.
import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { NODE, write } from './contenders.js';
import { median, probe } from './measure.js';

const [tests = 100_000, failures = 5000] = process.argv.slice(2).map(Number);
const ROUNDS = 5;
const TESTS_A_GROUP = 100;
const TESTWIRE = fileURLToPath(
  new URL('../../packages/testwire/bin/testwire.cjs', import.meta.url),
);

const folder = fileURLToPath(new URL('../work/html', import.meta.url));
mkdirSync(folder, { recursive: true });
const program = write(
  folder,
  'large.test.mjs',
  `import { equal, test } from 'testwire';
  for (let group = 0; group < ${tests / TESTS_A_GROUP}; group++) {
    await test('orders of customer ' + group, () => {
      for (let n = group * ${TESTS_A_GROUP}; n < (group + 1) * ${TESTS_A_GROUP}; n++) {
        const total = n % ${tests / failures} === 0 ? -1 : n;
        equal({ id: n, total }, { id: n, total: n }, 'sums the lines of order ' + n);
      }
    });
  }`,
);
const command = [NODE, TESTWIRE, program, '--format', 'html=report.html'];
const written = await probe({ name: 'testwire', command, status: 1, check: () => true }, folder);
const report = join(folder, 'report.html');

// These two run in the page. Each time ends when the browser has painted the result.

async function opening() {
  while (!document.querySelector('[role=status]')) await new Promise(requestAnimationFrame);
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return { open: performance.now(), status: document.querySelector('[role=status]').textContent };
}

async function using() {
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const find = (selector) => document.querySelector(selector);
  const timed = async (action) => {
    const start = performance.now();
    action();
    await painted();
    return performance.now() - start;
  };
  const search = (value) =>
    timed(() =>
      Object.assign(find('[type=search]'), { value }).dispatchEvent(
        new Event('input', { bubbles: true }),
      ),
    );

  const times = {};
  find('#tests').scrollIntoView();
  await painted();
  times['First search'] = await search('o');
  times['Further search'] = await search('order 4711');
  await search('');
  times.Filter = await timed(() => find('[value=passed]').click());
  const tree = find('[role=tree]');
  const jumps = [];
  for (let step = 1; step <= 50; step++)
    jumps.push(await timed(() => tree.scrollTo(0, (tree.scrollHeight * step) / 50)));
  times['Slowest of 50 scroll jumps'] = Math.max(...jumps);
  return times;
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
});
// A new tab, as for a user. Each new context would also load the browser's own pages.
const context = await browser.newContext();
await context.newPage();
const rounds = [];
for (let round = 0; round < ROUNDS; round++) {
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(pathToFileURL(report).href);
  const { open, status } = await page.evaluate(opening);
  if (!status.startsWith(tests.toLocaleString('en-US'))) throw new Error(`It shows ${status}.`);
  const { metrics } = await session.send('Performance.getMetrics');
  const cpu = 1000 * metrics.find(({ name }) => name === 'ThreadTime').value;
  rounds.push({ Open: open, 'Open, in CPU time': cpu, ...(await page.evaluate(using)) });
  await page.close();
}
console.log(
  `${tests} tests, ${failures} failures, Chromium ${browser.version()}, median of ${ROUNDS}`,
);
await browser.close();

console.log(
  `Run and write: ${written.time.toPrecision(3)} s, ${Math.round(written.memory)} MB of memory`,
);
console.log(`Page: ${(statSync(report).size / 1e6).toFixed(1)} MB`);
for (const name of Object.keys(rounds[0]))
  console.log(`${name}: ${Math.round(median(rounds.map((times) => times[name])))} ms`);
