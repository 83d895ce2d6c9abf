import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { isAbsolute, relative } from 'node:path';
import { START_FOLDER } from '../base/files.js';
import { count } from '../base/words.js';
import { html, Markup } from './markup.js';
import { STYLES } from './styles.js';

/** What differs between the page of an app and that of a scan. */
export interface Content {
  readonly title: string;
  /** What it was made from. */
  readonly file: string;
  readonly routes: number;
  /** The rows that need a look, and the word for them. */
  readonly flagged: { readonly rows: number; readonly word: string };
  readonly searchHint: string;
  /** Those that no row's mark shows. */
  readonly findings: readonly Finding[];
  readonly table: Markup;
  readonly notExamined: readonly string[];
  readonly legend: Markup;
  /** A template "route-N" for each row, and any that they name. */
  readonly panels: Markup;
}

export interface Finding {
  readonly kind: string;
  readonly text: string;
}

/** More would push the routes off the screen, so they start folded. */
const MOST_OPEN_FINDINGS = 3;

/** The whole page. Its policy lets it load nothing, and run no script but its own. */
export async function framed(content: Content): Promise<string> {
  const { title, file, flagged, findings } = content;
  const built = await readFile(new URL('./browser.js', import.meta.url), 'utf8');
  // A browser hashes the script after it has made every line end in LF.
  const script = built.replace(/^\/\/# sourceMappingURL=.*/m, '').replaceAll('\r\n', '\n');
  const hash = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
  const name = isAbsolute(file) ? relative(START_FOLDER, file) : file;

  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLES)}; script-src ${hash(script)}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title} of ${name}</title>
      <style>${new Markup(STYLES)}</style>
    </head>
    <body>
      <header>
        <h1>${title} <small>${name}</small></h1>
        <p id="count" role="status">${count(content.routes, 'route')}</p>
        <label class="${flagged.rows > 0 ? 'alarm' : 'calm'}"><input id="unguarded" type="checkbox"> ${flagged.rows} ${flagged.word}</label>
        <input id="search" type="search" aria-label="Search" placeholder="${content.searchHint}" autocomplete="off">
      </header>
      ${findings.length > 0 && findingList(findings)}
      <main>
        <section id="routes" aria-label="Routes">
          ${content.table}
          <p id="nothing" hidden>No route fits the search.</p>
          ${content.notExamined.map((what) => html`<p class="unseen">Not examined: ${what}.</p>`)}
        </section>
        <aside id="detail" tabindex="0" aria-label="The chosen route"></aside>
        <button id="close">Close</button>
      </main>
      <footer>${content.legend}<span class="keys"><kbd>/</kbd> search <kbd>↑</kbd><kbd>↓</kbd> choose a route</span></footer>
      ${content.panels}
      <script type="module">${new Markup(script)}</script>
    </body>
    </html>
  `.source;
}

function findingList(findings: readonly Finding[]): Markup {
  return html`<details id="findings"${findings.length <= MOST_OPEN_FINDINGS && html` open`}>
    <summary>${count(findings.length, 'finding')}: ${[...new Set(findings.map(({ kind }) => kind))].join(', ')}</summary>
    <ul>${findings.map(({ kind, text }) => html`<li><b>${kind}</b> ${text}</li>`)}</ul>
  </details>`;
}
