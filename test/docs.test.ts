import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { codeBlocks, pages, textOf, typeErrorsOf } from './support/docs.js';
import { root } from './support/workspace.js';

test('all TypeScript in the docs compiles', { timeout: 120_000 }, async () => {
  const blocks = pages().flatMap((page) => codeBlocks(page).map((block) => ({ page, ...block })));
  // Padded, so that an error gives the page's own line.
  const files = blocks.map(({ page, line, code }) => [
    `${page.replaceAll('/', '_')}.${line}.ts`,
    '\n'.repeat(line) + code,
  ]);
  expect(blocks.length).toBeGreaterThan(30);
  expect(await typeErrorsOf(Object.fromEntries(files))).toBe('');
});

const prose = (page: string) => textOf(page).replace(/^```.*?^```/gms, '');

const anchorsOf = (page: string) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(pages())('every link of %s leads somewhere', (page) => {
  const broken = [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path === '' ? page : join(dirname(page), path);
    return !existsSync(join(root, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const unlisted = pages().filter((page) => page.startsWith('docs/') && !textOf('README.md').includes(`(${page})`));
  expect(unlisted).toEqual([]);
});

test('no two rules have one number', () => {
  const numbers = pages().flatMap((page) => textOf(page).match(/(?<=^- \*\*|^## )R\d+(?=\.)/gm) ?? []);
  expect(numbers.length).toBeGreaterThan(50);
  expect(numbers.filter((number, at) => numbers.indexOf(number) !== at)).toEqual([]);
});
