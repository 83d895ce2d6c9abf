import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { isAbsolute, relative } from 'node:path';
import type { Audit } from '../audit/audit.js';
import { notRunUnlessInChain } from '../audit/not-run.js';
import { START_FOLDER } from '../base/files.js';
import { count } from '../base/words.js';
import { chainPanel, notRunEntries, routePanel } from './detail.js';
import { html, Markup } from './markup.js';
import { LEGEND, matrix } from './matrix.js';
import { STYLES } from './styles.js';

/** The whole page. Its policy lets it load nothing, and run no script but its own. */
export async function pageOf(audit: Audit, file: string): Promise<string> {
  const built = await readFile(new URL('./browser.js', import.meta.url), 'utf8');
  // A browser hashes the script after it has made every line end in LF.
  const script = built.replace(/^\/\/# sourceMappingURL=.*/m, '').replaceAll('\r\n', '\n');
  const hash = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
  const name = isAbsolute(file) ? relative(START_FOLDER, file) : file;
  const unguarded = audit.rows.filter((row) => row.unguarded).length;

  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLES)}; script-src ${hash(script)}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Filter chains of ${name}</title>
      <style>${new Markup(STYLES)}</style>
    </head>
    <body>
      <header>
        <h1>Filter chains <small>${name}</small></h1>
        <p id="count" role="status">${count(audit.rows.length, 'route')}</p>
        <label class="${unguarded > 0 ? 'alarm' : 'calm'}"><input id="unguarded" type="checkbox"> ${unguarded} unguarded</label>
        <input id="search" type="search" aria-label="Search" placeholder="Search paths, filters, roles" autocomplete="off">
      </header>
      <main>
        <section id="routes" aria-label="Routes by filters">
          ${matrix(audit)}
          <p id="nothing" hidden>No route fits the search.</p>
          ${audit.faults.map(({ code, message }) => html`<p class="unseen alarm">The host has a fault. ${code}: ${message}</p>`)}
          ${audit.notExamined.map((what) => html`<p class="unseen">Not examined: ${what}.</p>`)}
        </section>
        <aside id="detail" tabindex="0" aria-label="The chosen route"></aside>
      </main>
      <footer>${LEGEND}<span class="keys"><kbd>/</kbd> search <kbd>↑</kbd><kbd>↓</kbd> choose a route</span></footer>
      ${panels(audit)}
      <template id="elsewhere">${notRunEntries(notRunUnlessInChain({ ...audit.policy, routes: [...audit.policy.routes, ...audit.rows] }))}</template>
      <script type="module">${new Markup(script)}</script>
    </body>
    </html>
  `.source;
}

/** One template for each row of the matrix. Most routes share their chain with others, so each chain is stored once. */
function panels({ policy, rows }: Audit): Markup {
  const chains = new Map<string, number>();
  const heads = [...rows, undefined].map((route, at) => {
    const { source } = chainPanel(policy, route);
    if (!chains.has(source)) chains.set(source, chains.size);
    return html`<template id="route-${at}" data-chain="chain-${chains.get(source) as number}">${routePanel(route)}</template>`;
  });
  return html`${heads}${[...chains].map(([source, at]) => html`<template id="chain-${at}">${new Markup(source)}</template>`)}`;
}
