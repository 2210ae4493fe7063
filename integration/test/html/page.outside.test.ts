import type { Page } from 'playwright-core';
import { axeViolations, open, save, textsOf } from './browser';
import { fail, file, group, pageOf, pass, print, shopPage } from './runs';

const shop = shopPage(save('cart.test.js', '    equal(total(cart), { total: 12 });\n'));
const rowsOf = (page: Page) => textsOf(page, '[role=treeitem] .name');
const selectedIn = async (page: Page) => (await textsOf(page, '.details h3')).join();

describe('the top of the page', () => {
  test('has the verdict, the counts and the notes', async () => {
    const page = await open(shop);
    expect(await textsOf(page, 'h1')).toEqual(['Failed']);
    expect(await textsOf(page, '.counts a')).toEqual([
      '2 failed',
      '5 passed',
      '1 skipped',
      '1 todo',
    ]);
    expect(await textsOf(page, '.verdict p')).toEqual([
      '4 files: 2 failed, 1 flaky, 1 passed · 4 s',
    ]);
    expect(await textsOf(page, '.note')).toEqual(['Try --only-failed next.']);
  });

  test('has each failure open, with its diff, source, output and command', async () => {
    const page = await open(shop, '', { permissions: ['clipboard-read', 'clipboard-write'] });
    expect(await textsOf(page, '#failures h3')).toEqual([
      'The run',
      'totals › adds tax',
      'crash.t [unit]',
      'loads',
    ]);
    const [run, total, crash, thrown] = await page.locator('#failures article').allInnerTexts();
    expect(run).toContain('interrupted');
    expect(total).toMatch(
      /-\s+total: 12,\s+\+\s+total: 10,.*equal\(total\(cart\).*tax table loaded/s,
    );
    expect(await textsOf(page, '#failures .current code')).toEqual([
      expect.stringMatching(/^equal/),
    ]);
    expect(crash).toMatch(/killed by SIGKILL.*project unit · shard 1\/2 · job 2.*out of memory/s);
    expect(thrown).toMatch(/^TypeError: no such row\s+cause\s+Error: reset$/m);

    await page.locator('#failures').getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(
      "testwire cart.test.js -t 'totals > adds tax'",
    );
  });

  test('has the attempts of what is flaky, and warnings', async () => {
    const page = await open(shop);
    const [ofTest, ofFile] = await page.locator('#flaky article').allInnerTexts();
    expect(ofTest).toMatch(/ranks.*Attempt 1 failed\s+index not ready/s);
    expect(ofFile).toMatch(/Attempt 1 failed in 500 ms\s+stock > answers\s+Attempt 2 passed/);
    expect(await page.innerText('#warnings')).toContain('leaking');
  });

  test('says Failed for a run whose tests all passed', async () => {
    const page = await open(
      pageOf([file('a.t', [pass('a')])], { problem: 'shard 2/2 is missing' }),
    );
    expect(await textsOf(page, 'h1, #failures li')).toEqual(['Failed', 'shard 2/2 is missing']);
  });

  test('has only the tests below it, for a run that passed and has no times', async () => {
    const page = await open(pageOf([file('a.t', [pass('a')]), file('b.t', [pass('b')])]));
    expect(await textsOf(page, 'h1, h2')).toEqual(['Passed', 'Tests']);
  });
});

describe('the tree', () => {
  test.each([
    ['CART tax', 'all', ['cart.test.js', 'totals', 'adds tax']],
    ['totals > adds', 'passed', ['cart.test.js', 'totals', 'adds']],
    ['such row', 'all', ['crash.t [unit]', 'loads']],
    ['', 'flaky', ['search.test.js', 'ranks', 'stock.test.js']],
    ['', 'todo', ['cart.test.js', 'rounds']],
    ['.*', 'all', []],
  ])('is narrowed by "%s" and %s', async (search, outcome, rows) => {
    const page = await open(shop);
    await page.getByRole('searchbox').fill(search);
    await page.getByRole('radio', { name: outcome }).check();
    expect(await rowsOf(page)).toEqual(rows);
  });

  test('is filtered by a click on a count', async () => {
    const page = await open(shop);
    await page.getByRole('link', { name: '1 skipped' }).click();
    await page.getByText('1 test in 1 file').waitFor();
    await page.getByRole('treeitem', { name: 'ships' }).click();
    expect(await page.innerText('.details')).toContain('Skipped: no network');
  });

  test('works by keyboard alone', async () => {
    const page = await open(shop);
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
      return selectedIn(page);
    };
    await press('/', 'a', 'd', 'd', 's', 'Tab', 'Tab', 'Tab', 'Tab');
    expect(await press('ArrowDown')).toBe('cart.test.js');
    expect(await press('End')).toBe('totals › adds tax');
    expect(await press('ArrowLeft', 'ArrowLeft')).toBe('totals');
    expect(await rowsOf(page)).toEqual(['cart.test.js', 'totals']);
    expect(await press('ArrowRight', 'ArrowRight')).toBe('totals › adds');
    const active = await page.getAttribute('[role=tree]:focus', 'aria-activedescendant');
    expect(await textsOf(page, `#${active}[aria-selected=true] .name`)).toEqual(['adds']);
    await press('Tab');
    expect(await page.locator('.details:focus').count()).toBe(1);
  });

  test('gives each test a link, even a namesake', async () => {
    const page = await open(shop);
    await page.getByRole('treeitem', { name: 'twice' }).nth(1).click();
    await page.waitForURL(/n=2/);
    const { hash } = new URL(page.url());
    expect(hash).toBe('#file=cart.test.js&test=twice&n=2');

    const linked = await open(shop, hash);
    expect(await textsOf(linked, '.details h3, .details .duration')).toEqual(['twice', '700 ms']);
    expect((await linked.locator('.details').boundingBox())?.y).toBeLessThan(300);
  });

  test('says so if a link names no test', async () => {
    const page = await open(shop, '#file=cart.test.js&test=gone%');
    expect(await page.innerText('.details')).toContain('not in this report');
  });
});

describe('times', () => {
  const lanesOf = (page: Page) =>
    page
      .locator('.lane')
      .evaluateAll((lanes) =>
        lanes.map((lane) =>
          [...lane.querySelectorAll('.lane-name, .span')].map((it) => it.textContent?.trim()),
        ),
      );

  test('are drawn by shard and job, with what held the run up', async () => {
    const page = await open(shop);
    expect(await lanesOf(page)).toEqual([
      ['shard 1/2 job 1', 'cart.test.js'],
      ['shard 1/2 job 2', 'crash.t [unit]', 'stock.test.js', 'stock.test.js'],
      ['shard 2/2 job 1', 'search.test.js'],
    ]);
    expect(await page.innerText('.timeline > p')).toBe(
      'Shard 2/2 took longest. search.test.js held the run up: it ran alone for the last 2.6 s of 4 s.',
    );
    await page.click('.hold-up');
    await page.locator('.details h3', { hasText: 'search.test.js' }).waitFor();
  });

  test('are packed into lanes where no job is known', async () => {
    const timed = (name: string, startedAt?: number) =>
      file(name, [pass('a')], { startedAt, durationMs: 100 });
    const page = await open(
      pageOf([timed('a', 0), timed('b', 50), timed('c', 100), timed('d', 3_600_200), timed('e')]),
    );
    expect(await lanesOf(page)).toEqual([
      ['lane 1', 'a', 'c', 'd'],
      ['lane 2', 'b'],
    ]);
    expect(await page.innerText('.timeline > .muted')).toBe(
      'Not drawn: 1 file without a start time. Left out: 1 h in which no file ran.',
    );
  });

  test('rank the innermost tests that have one', async () => {
    const page = await open(
      pageOf([
        file('a.t', [
          group(
            'suite',
            [pass('timed', { durationMs: 50 }), group('of assertions', [pass('x')], 70)],
            130,
          ),
          group('same', [pass('x')], 900),
          group('same', [pass('y')], 5),
        ]),
      ]),
    );
    expect(await textsOf(page, '#slowest a, #slowest .duration')).toEqual([
      ...['suite › of assertions', '70 ms'],
      ...['suite › timed', '50 ms'],
    ]);
  });
});

describe.each(['light', 'dark'] as const)('in %s', (colorScheme) => {
  test.each([1280, 320])('at %i pixels, axe finds nothing and nothing overflows', async (width) => {
    const page = await open(shop, '', { colorScheme, viewport: { width, height: 800 } });
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    await page.getByRole('searchbox').fill('no such test');
    expect(await axeViolations(page)).toEqual([]);
  });

  test('the theme can be switched', async () => {
    const page = await open(shop, '', { colorScheme });
    const isDark = () =>
      page.evaluate('parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128');
    expect(await isDark()).toBe(colorScheme === 'dark');
    await page.getByRole('button', { name: 'Dark theme', pressed: colorScheme === 'dark' }).click();
    expect(await isDark()).toBe(colorScheme !== 'dark');
  });
});

test.each([
  ['markup', '</script><!--<script><b id=made>&amp;', undefined],
  ['the syntax of an address', '#a=1&test=%2F+ /', undefined],
  ['a name of Object', '__proto__', undefined],
  [
    'characters that reorder or end a line',
    'a\u202eb\u2028c\0\ud800😀',
    'a\\u202eb\\u2028c\\x00\\ud800😀',
  ],
  ['a huge line', 'x'.repeat(1e6), 'x'.repeat(900)],
])('%s stays text wherever a test can put it', async (_kind, text, spelledOut) => {
  const shown = spelledOut ?? text;
  const diagnostics = { message: text, [text]: text, expected: text, actual: 1 };
  const body = [print(text), group(text, [fail(text, { diagnostics })]), print(text, 'stderr')];
  const outcome = { project: text, rerun: [text], warnings: [text], startedAt: 0, durationMs: 9 };
  const files = [file(text, body, outcome), file('other', [pass(text, { skip: text })], outcome)];
  const html = pageOf(files, { notes: [text], problem: text });
  const page = await open(html, '', { viewport: { width: 320, height: 800 } });
  for (const place of [
    '.note',
    '.problems',
    '.card h3',
    '.file',
    '.message',
    '.card .box',
    '.rerun',
    '.name',
  ])
    expect([place, (await textsOf(page, place)).join()]).toEqual([
      place,
      expect.stringContaining(shown),
    ]);
  expect(await page.locator('#made').count()).toBe(0);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);

  const linked = await open(html, (await page.getAttribute('.card h3 a', 'href')) ?? '');
  expect(await selectedIn(linked)).toContain(shown);
});

test('without scripts, the page still gives the verdict and the counts', async () => {
  const page = await open(shop, '', { javaScriptEnabled: false });
  await page.getByRole('heading', { name: 'Failed' }).waitFor();
  expect(await page.innerText('main')).toContain('Tests: 2 failed, 5 passed, 1 skipped, 1 todo.');
});

test('100,000 tests make few elements, and each can be reached', async () => {
  const testsOf = (at: number) =>
    Array.from({ length: 1000 }, (_, index) =>
      (index % 50 === 0 ? fail : pass)(`case ${at}-${index}.`, {
        diagnostics: { message: `no\n${'€'.repeat(900)} ${at}-${index}` },
      }),
    );
  const html = pageOf(Array.from({ length: 100 }, (_, at) => file(`f${at}.t`, testsOf(at))));
  expect(html.length).toBeLessThan(3e6);
  const page = await open(html, '#file=f57.t&test=case+57-100.');
  expect(await page.innerText('.details .message')).toMatch(/€{900} 57-100$/);
  await page.getByRole('button', { name: 'Expand all' }).click();
  await page.press('[role=tree]', 'End');
  expect(await selectedIn(page)).toBe('case 99-999.');
  expect((await rowsOf(page)).at(-1)).toBe('case 99-999.');
  expect(await page.locator('*').count()).toBeLessThan(2000);

  await page.getByRole('searchbox').fill('57-123.');
  expect(await rowsOf(page)).toEqual(['f57.t', 'case 57-123.']);
  await page.getByRole('button', { name: 'Show 25 more of 1,975' }).click();
  expect(await page.locator('#failures article').count()).toBe(50);
});
