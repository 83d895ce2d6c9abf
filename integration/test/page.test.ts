import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { MARKUP } from '../fixtures/thousand-routes.mjs';
import { launchChromium } from '../support/browser.js';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'sluice-page-'));
const file = join(folder, 'chains.html');
let browser: Browser;

const shopFile = join(folder, 'shop.html');
const awkwardFile = join(folder, 'awkward.html');
const SHOP = pathOf('../../packages/inspect/test/fixtures/shop.mjs');

const sluice = (...args: string[]) =>
  promisify(execFile)(process.execPath, [pathOf('../../packages/inspect/bin/sluice.js'), ...args]);

beforeAll(async () => {
  await sluice('page', pathOf('../fixtures/thousand-routes.mjs'), '-o', file);
  await sluice('page', SHOP, '-o', shopFile);
  const awkward = pathOf('../fixtures/awkward-names.mjs');
  await sluice('page', awkward, '--host-routes', awkward, '-o', awkwardFile);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Rows and "Not run" have `content-visibility: auto`: until a frame is drawn they have no text and take no click. */
const drawn = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Every test also holds the page to loading nothing else, and to raising no error. */
async function open(options: BrowserContextOptions = {}, path = file) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 }, offline: true, ...options });
  const heard: string[] = [];
  page.on('request', (request) => heard.push(request.url()));
  page.on('console', (message) => heard.push(message.text()));
  page.on('pageerror', (error) => heard.push(error.message));
  const url = pathToFileURL(path).href;
  onTestFinished(async () => {
    await page.close();
    expect([...new Set(heard)]).toEqual([url]);
  });
  await page.goto(url);
  await drawn(page);
  return page;
}

const rows = (page: Page) => page.locator('tbody tr:not([hidden])');
const rowOf = (page: Page, n: number) => page.locator('tbody tr').nth(n);
const chosen = (page: Page) => page.locator('aside h2').textContent();
const focused = (page: Page) =>
  page.evaluate(() => document.activeElement?.id || document.activeElement?.getAttribute('title'));

/** Whether a click on its middle would hit it: it is on the screen, and under no sticky heading. */
async function isInSight(target: Locator) {
  await drawn(target.page());
  return target.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
}

/** The relative luminance, as WCAG defines it, of an element's text and of what is behind it. */
async function shades(target: Locator) {
  const colours = await target.evaluate((element) => {
    let backed: Element = element;
    while (getComputedStyle(backed).backgroundColor === 'rgba(0, 0, 0, 0)') backed = backed.parentElement!;
    return [getComputedStyle(element).color, getComputedStyle(backed).backgroundColor];
  });
  const linear = (channel: number) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  const [text, behind] = colours.map((colour) => {
    const [red, green, blue] = colour.match(/\d+/g)!.map((channel) => linear(Number(channel) / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  });
  return { behind, contrast: (Math.max(text, behind) + 0.05) / (Math.min(text, behind) + 0.05) };
}

test('the matrix has a row for each of 1,000 routes, and marks what runs, guards and is switched off', async () => {
  const page = await open();
  expect([await rows(page).count(), await page.locator('#count').textContent()]).toEqual([1001, '1,000 routes']);
  const columns = await page.locator('th.filter').allTextContents();
  expect(columns).toEqual(['cors', 'login', 'compress', MARKUP, '999 more']);
  const marks = async (n: number) => {
    const cells = await rowOf(page, n).locator('td').allTextContents();
    return Object.fromEntries(columns.map((name, at) => [name, cells[at]]).filter(([, mark]) => mark));
  };
  expect(await marks(1)).toEqual({ cors: 'runs', login: 'guards', compress: 'runs', '999 more': '+1' });
  expect(await marks(950)).toEqual({ cors: 'runs', login: 'off', compress: 'runs', '999 more': '+1' });
  expect(await marks(1000)).toEqual({ cors: 'runs', compress: 'runs' });
});

test('the search and the switch for unguarded routes narrow it', async () => {
  const page = await open();
  const search = page.locator('#search');
  await search.fill('post  /ITEMS/99');
  expect(await rows(page).locator('code').allTextContents()).toEqual(
    [99, 991, 993, 995, 997].map((n) => `/items/${n}/{id}`),
  );
  expect([await page.locator('#count').textContent(), await chosen(page)]).toEqual([
    '5 of 1,000 routes',
    'POST /items/99/{id}',
  ]);
  await search.fill('team-3 schema-99');
  expect(await rows(page).locator('code').allTextContents()).toEqual(['/items/990/{id}', '/items/997/{id}']);
  await search.fill('no such thing');
  expect([await page.locator('#nothing').isVisible(), await page.locator('aside').textContent()]).toEqual([true, '']);
  await search.fill('');
  await page.locator('#unguarded').check();
  expect(await rows(page).locator('mark').allTextContents()).toEqual(Array(10).fill('unguarded'));
  expect(await rows(page).count()).toBe(10);
});

test('it works by keyboard alone, and keeps the chosen row in sight', async () => {
  const page = await open();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
    return focused(page);
  };
  expect(await press('Tab')).toBe('unguarded');
  expect(await press('Tab')).toBe('search');
  expect(await press('Tab')).toBe('GET /items/0/{id}');
  expect(await press('ArrowUp', 'ArrowDown', 'ArrowDown', 'PageDown')).toBe('POST /items/17/{id}');
  expect(await chosen(page)).toBe('POST /items/17/{id}');
  expect(await press('Tab')).toBe('detail');
  expect(await press('Shift+Tab', 'End', 'PageUp', 'PageUp')).toBe('GET /items/970/{id}');
  expect(await isInSight(rowOf(page, 970).locator('button'))).toBe(true);
  expect(await press('Home')).toBe('GET /items/0/{id}');
  expect(await isInSight(rowOf(page, 0).locator('button'))).toBe(true);

  expect(await press('/')).toBe('search');
  await page.keyboard.type('/items/50');
  expect(await press('Enter', 'ArrowDown')).toBe('GET /items/500/{id}');
  expect(await press('Escape', 'ArrowUp')).toBe('POST /items/499/{id}');
  expect(await isInSight(rowOf(page, 499).locator('button'))).toBe(true);
  await press('/', 'Shift+Tab', 'Space');
  expect(await chosen(page)).toBe('GET /items/50/{id}');
});

test('a chosen route has a picture of the way in and out, with its abort paths', async () => {
  const page = await open();
  await rowOf(page, 3).locator('td').first().click();
  expect(await page.locator('aside svg').getAttribute('aria-label')).toBe(
    'The way in: cors, match the route, login, schema-3. Then handler. The way out: cors, compress, send.',
  );
  expect(await page.locator('aside .facts').innerText()).toMatch(/guarded by login\s+Role\(team-3\) from the route/);
  const startsOf = (kind: string) =>
    page.locator(`.rail.${kind} .dashed`).evaluate((rail) => {
      const starts = [...rail.getAttribute('d')!.matchAll(/M(\d+) (\d+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
      const touches = ({ x, y, width, height }: DOMRect) =>
        starts.some(([left, top]) => left >= x && left <= x + width + 1 && top > y && top < y + height);
      const boxes = [...document.querySelectorAll<SVGRectElement>('aside g:has(> title) rect')];
      return boxes.filter((box) => touches(box.getBBox())).map((box) => box.previousElementSibling?.textContent);
    });
  expect(await startsOf('early')).toEqual(['cors', 'match the route']);
  expect(await startsOf('late')).toEqual(['login', 'schema-3']);

  await rowOf(page, 50).locator('button').click();
  await drawn(page);
  expect(await page.locator('aside').innerText()).toMatch(/unguarded[^]*Not run\s+login\s+switched off by Public/);
});

test.each(['light', 'dark'] as const)(
  'in %s, text is legible and an unguarded route stands out',
  async (colorScheme) => {
    const page = await open({ colorScheme });
    expect((await shades(page.locator('h1'))).behind > 0.5).toBe(colorScheme === 'light');
    const texts = [
      'h1 small',
      '#count',
      'header label',
      'th.filter span',
      'tbody b',
      'tbody code',
      '.unguarded b',
      'mark',
      'h2 b',
      '.facts .calm',
      'dd',
      'footer',
    ];
    for (const selector of texts) {
      expect((await shades(page.locator(selector).first())).contrast, selector).toBeGreaterThanOrEqual(4.5);
    }
    const [guarded, unguarded] = await Promise.all([49, 50].map((n) => shades(rowOf(page, n).locator('td').first())));
    expect(unguarded.behind).not.toBe(guarded.behind);
    expect([await rowOf(page, 49).locator('mark').count(), await rowOf(page, 50).locator('mark').isVisible()]).toEqual([
      0,
      true,
    ]);
  },
);

test('names stay text', async () => {
  const page = await open();
  await page.locator('#search').fill('<img');
  expect([await rows(page).count(), await chosen(page)]).toEqual([1, 'GET /"><img src=x>']);
  expect(await page.locator('th.filter').nth(3).getAttribute('title')).toBe(MARKUP);
  expect(await page.locator('aside dt').allTextContents()).toContain(MARKUP);
  expect(await page.locator('aside svg title').allTextContents()).toContain(MARKUP);
  expect(await page.locator('aside .facts span').allTextContents()).toEqual([
    `guarded by login, ${MARKUP}`,
    `Role(${MARKUP}) from the route`,
    MARKUP,
  ]);
  expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 1]);
});

const PHONE = { hasTouch: true, isMobile: true };

async function rowsInSight(page: Page) {
  const seen = await Promise.all(Array.from({ length: 20 }, (_, n) => isInSight(rowOf(page, n).locator('button'))));
  return seen.filter(Boolean).length;
}

test('on an upright phone, the routes fill the screen until a tap opens the panel', async () => {
  const page = await open({ ...PHONE, viewport: { width: 390, height: 664 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await rowsInSight(page)).toBeGreaterThanOrEqual(10);
  await rowOf(page, 9).locator('button').tap();
  expect([await chosen(page), await isInSight(page.locator('aside h2'))]).toEqual(['POST /items/9/{id}', true]);
  expect(await isInSight(rowOf(page, 9).locator('button'))).toBe(true);
  expect((await page.locator('aside svg').boundingBox())?.width).toBeLessThan(390);
  await page.locator('#close').tap();
  expect([await page.locator('aside').isVisible(), await focused(page)]).toEqual([false, 'POST /items/9/{id}']);
});

const titles = (page: Page) =>
  rows(page)
    .locator('button')
    .evaluateAll((buttons) => buttons.map((button) => button.getAttribute('title')));

test.each([
  ['GET /books', 'GET', '/books'],
  ['POST /orders', 'POST', '/orders'],
  ['no route', 'GET', '/nowhere'],
])('what runs for %s, and what does not, is what explain says', async (row, ...request) => {
  const page = await open({}, shopFile);
  await page.locator(row === 'no route' ? 'tbody tr:last-child' : `button[title="${row}"]`).click();
  const { hooks, notRun } = JSON.parse((await sluice('explain', SHOP, ...request, '--json')).stdout);
  expect(notRun.length > 0).toBe(row !== 'POST /orders');
  expect(await page.locator('aside .not-run dl > *').allTextContents()).toEqual(
    notRun.flatMap(({ name, why }) => [name, why]),
  );
  expect(new Set(await page.locator('aside > dl dt').allTextContents())).toEqual(
    new Set(hooks.map(({ name }) => name)),
  );
});

test.each([
  ['a phone on its side', 844, 390],
  ['a laptop at 200%', 640, 330],
])('on %s, a tap shows its route at once, and the column names stay', async (_, width, height) => {
  const page = await open({ hasTouch: true, viewport: { width, height } });
  expect(await rowsInSight(page)).toBeGreaterThanOrEqual(5);
  await rowOf(page, 41).locator('button').tap();
  expect([await chosen(page), await isInSight(page.locator('aside h2'))]).toEqual(['POST /items/41/{id}', true]);
  expect(await isInSight(page.locator('th.filter').first())).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});

test('on a phone, an ordinary path takes one line, also beside the mark for unguarded', async () => {
  const page = await open({ viewport: { width: 390, height: 844 } }, shopFile);
  const lines = await page
    .locator('tbody code')
    .evaluateAll((paths) => paths.map((path) => path.getClientRects().length));
  expect(new Set(lines)).toEqual(new Set([1]));
});

test('a method, "guarded" and "unguarded" are searched for as such', async () => {
  const page = await open({}, awkwardFile);
  const found = async (words: string) => {
    await page.locator('#search').fill(words);
    return titles(page);
  };
  expect(await found('unguarded')).toEqual(['GET /posts']);
  expect(await found('guarded')).toEqual(['POST /comments', 'GET /admin/users', 'USE /admin (log)']);
  expect(await found('POST')).toEqual(['POST /comments', 'USE /admin (log)']);
  expect(await found('/post')).toEqual(['GET /posts']);
});

test("the panel's own words find their routes", async () => {
  const page = await open({}, awkwardFile);
  const found = async (words: string) => {
    await page.locator('#search').fill(words);
    return titles(page);
  };
  const admins = ['GET /admin/users', 'USE /admin (log)'];
  expect(await found('guarded by authorize')).toEqual(['POST /comments', ...admins]);
  expect(await found('guarded by')).toEqual(['POST /comments', ...admins]);
  expect(await found('Guarded by authorize /comm')).toEqual(['POST /comments']);
  expect(await found('guarded by check-organisation')).toEqual([]);
  expect(await found('rolesAllowed(admin) from area /admin')).toEqual(admins);
});

const FINDINGS = pathOf('../fixtures/page-findings.mjs');

test('a misspelt area and an unreachable route come first on the page, as check names them', async () => {
  const [document, output] = [join(folder, 'host.json'), join(folder, 'misspelt.html')];
  const paths = { '/admin/<b>': { get: {} }, '/posts': { put: {} } };
  writeFileSync(document, JSON.stringify({ openapi: '3.1.0', paths }));
  await sluice('page', FINDINGS, '--host-routes', document, '-o', output);
  const findings = (await open({}, output)).locator('#findings li');
  expect(await findings.allTextContents()).toEqual([
    'unreachable PUT /posts: the app passes no request on to it.',
    'covers no route area /admn. The nearest is GET /admin/<b>.',
  ]);
  expect(await isInSight(findings.last())).toBe(true);
  expect(await (await open({}, shopFile)).locator('#findings').count()).toBe(0);
});

test('two rows of one name are told apart', async () => {
  const output = join(folder, 'alike.html');
  await sluice('page', FINDINGS, '--host-routes', FINDINGS, '-o', output);
  const page = await open({}, output);
  expect(await page.locator('tbody code').allTextContents()).toEqual(['/posts', '/a (log)', '/a (log) #2']);
  await rowOf(page, 2).click();
  expect(await chosen(page)).toBe('USE /a (log) #2');
});

test("each row says who may call, the host's rows too, and what was not examined", async () => {
  const page = await open({}, awkwardFile);
  expect((await page.locator('.who').allInnerTexts()).map((text) => text.trim())).toEqual([
    'anyone unguarded',
    'signed in',
    'role admin',
    'role admin',
  ]);
  expect(await rowOf(page, 3).locator('em').textContent()).toBe('cannot be listed');
  expect(
    await rowOf(page, 1)
      .locator('i.reports')
      .evaluate((mark) => getComputedStyle(mark).borderWidth),
  ).toBe('2px');
  expect(await page.locator('.unseen').first().textContent()).toMatch(/^Not examined: /);
});

test('a role that permitAll lifts is struck out, and is not found', async () => {
  const page = await open({}, shopFile);
  await page.locator('button[title="GET /admin/export"]').click();
  expect(await page.locator('aside s').allTextContents()).toEqual(['rolesAllowed(admin) from area /admin']);
  expect(await page.locator('aside .callers').textContent()).toBe('Who may call: anyone');
  await page.locator('#search').fill('rolesAllowed(admin)');
  expect(await titles(page)).toHaveLength(5);
  expect(await titles(page)).not.toContain('GET /admin/export');
});

test('after Back, the list agrees with the checkbox', async () => {
  const page = await open({}, shopFile);
  await page.locator('#unguarded').check();
  await page.goto('about:blank');
  await page.goBack();
  await expect
    .poll(async () => [await page.locator('#unguarded').isChecked(), await rows(page).count()])
    .toEqual([true, 2]);
});

test("the next route's panel starts at its top", async () => {
  const page = await open();
  const panel = page.locator('aside');
  expect(await panel.evaluate((aside) => ((aside.scrollTop = 300), aside.scrollTop))).toBe(300);
  await rowOf(page, 2).click();
  expect(await panel.evaluate((aside) => aside.scrollTop)).toBe(0);
});

test('long names that start alike are cut where they differ', async () => {
  const page = await open({}, awkwardFile);
  const headings = await page
    .locator('th.filter span')
    .evaluateAll((spans) => spans.map((span) => getComputedStyle(span, '::before').content));
  const boxes = await page.locator('aside svg .stop text:not(.hook)').allTextContents();
  for (const labels of [headings, boxes]) {
    expect(new Set(labels).size).toBe(labels.length);
    expect(labels.filter((label) => /….*(?:read|write)/.test(label))).toHaveLength(2);
  }
});

test('a scan is shown by caller, with its odd route first and no credential', async () => {
  const [scan, output] = [join(folder, 'scan.json'), join(folder, 'scan.html')];
  const host = pathOf('../fixtures/scanned-host.mjs');
  writeFileSync(scan, (await sluice('scan', host, '--as', 'member=x-key: hush-hush', '--json')).stdout);
  expect((await sluice('page', scan, '-o', output)).stdout).toContain('6 routes, 3 not refused');
  const page = await open({}, output);
  expect(await page.content()).not.toContain('hush');
  expect(await page.locator('thead th + th').allTextContents()).toEqual(['stranger', 'member']);
  const resultsOf = (title: string) => page.locator(`tr:has([title="${title}"]) td`).allTextContents();
  expect(await resultsOf('GET /admin/users')).toEqual(['refused', 'reached']);
  expect(await resultsOf('POST /orders')).toEqual(['unknown', 'unknown']);
  expect(await page.locator('#findings li').allTextContents()).toEqual([
    expect.stringMatching(/^odd GET \/admin\/export is reached, but /),
  ]);
  await page.locator('[title="GET /admin/stats"]').click();
  expect(await page.locator('aside').innerText()).toMatch(/scanned-host\.mjs:\d+\s+stranger\s+refused 401 by signedIn/);
  await page.locator('[title="GET /<img>"]').click();
  expect([await chosen(page), await page.locator('img').count()]).toEqual(['GET /<img>', 0]);
  for (const selector of ['td .refused', 'td .reached', 'td .unknown', '#findings summary']) {
    expect((await shades(page.locator(selector).first())).contrast, selector).toBeGreaterThanOrEqual(4.5);
  }

  const found = async (words: string) => {
    await page.locator('#search').fill(words);
    return titles(page);
  };
  expect(await found('reached')).toEqual(['GET /admin/export']);
  expect(await found('post member:reached')).toEqual(['POST /admin/users']);
  await page.locator('#unguarded').check();
  expect(await found('')).toEqual(['GET /admin/export', 'POST /orders', 'GET /<img>']);
  expect(await page.locator('#count').textContent()).toBe('3 of 6 routes');
});

test.each(['{ hush', '{ "routes": [] }', '{ "routes": [{ "method": "GET", "path": "/", "result": "hush" }] }'])(
  '%s is no scan',
  async (text) => {
    const scan = join(folder, 'other.json');
    writeFileSync(scan, text);
    const { code, stderr } = await sluice('page', scan, '-o', join(folder, 'none.html')).catch((error) => error);
    expect([code, stderr.includes('is no scan'), stderr.includes('hush')]).toEqual([2, true, false]);
  },
);
