import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const AXE_OPTIONS = { preload: false, rules: { 'target-size': { enabled: true } } };

const folder = mkdtempSync(join(tmpdir(), 'testwire-html-'));
let browser: Browser;
let pageCount = 0;
/** Errors, breaches of the page's policy, and requests for anything but the page. */
const faults: string[] = [];

beforeAll(async () => {
  const name = process.env.CHROMIUM ?? 'chromium';
  const places = (process.env.PATH ?? '').split(delimiter).map((path) => resolve(path, name));
  browser = await chromium.launch({ executablePath: places.find(existsSync) ?? name });
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(faults.splice(0)).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

export function save(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Opens `html` from disk. The test fails if the page throws, logs or asks for anything. */
export async function open(
  html: string,
  hash = '',
  options: BrowserContextOptions = {},
): Promise<Page> {
  const { href } = pathToFileURL(save(`${++pageCount}.html`, html));
  const page = await (await browser.newContext(options)).newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => {
    if (request.url() !== href) faults.push(`request for ${request.url()}`);
  });
  await page.goto(href + hash);
  return page;
}

export function textsOf(page: Page, selector: string): Promise<string[]> {
  return page.locator(selector).allTextContents();
}

export async function axeViolations(page: Page): Promise<string[]> {
  await page.evaluate(AXE);
  return page.evaluate(`axe.run(${JSON.stringify(AXE_OPTIONS)}).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html)))`);
}
