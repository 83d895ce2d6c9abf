import type { AppDescription } from '@sluice/core';
import type { Row } from '../audit/audit.js';
import { WAY_OUT } from '../audit/hooks.js';
import { type NotRun, notRunHere, runningIn } from '../audit/not-run.js';
import { variantText } from '../audit/variants.js';
import { reasonText } from '../audit/words.js';
import { factsOf } from './facts.js';
import { html, type Markup } from './markup.js';
import { picture } from './picture.js';

/** What is one route's own. Undefined stands for a request that takes no route. */
export function routePanel(row: Row | undefined): Markup {
  if (row === undefined) {
    return html`<h2>No route</h2><p class="facts">A request that is answered before matching, or that matches nothing.</p>`;
  }
  const facts = factsOf(row);
  const bindings = facts.bindings.map(({ name, origin, notEnforced }) => {
    const text = html`<code>${name}</code> ${origin}`;
    return notEnforced ? html`<span><s>${text}</s>: ${notEnforced} here</span>` : html`<span>${text}</span>`;
  });
  return html`<h2><b>${row.method}</b> ${row.path}${variantText(row.variant)}</h2>
    <p class="callers">Who may call: <strong>${row.who}</strong></p>
    <p class="facts">
      <span class="${row.unguarded ? 'alarm' : 'calm'}">${facts.guard}</span>
      ${bindings}
      ${facts.notes.map((note) => html`<span>${note}</span>`)}
    </p>`;
}

/** What routes with the same filters share. The script adds the filters that run only elsewhere to "Not run". */
export function chainPanel({ unmatched, mappers }: AppDescription, row: Row | undefined): Markup {
  if (row?.hostRoute?.through.length === 0) return html``;
  const chain = row ?? unmatched;
  const early = [...new Set(WAY_OUT.flatMap((kind) => unmatched.hooks[kind]))];
  const mapped = mappers.length > 0 ? ` Errors go to ${mappers.join(', ')} first.` : '';
  const paths = html`<p class="path late">An abort or a throw skips the rest of the way in, and takes the whole way out.${mapped}</p>
    <p class="path early">Before a route is matched, an answer leaves through ${early.join(', ') || 'no filter'}.</p>`;
  const running = runningIn(chain);
  const reasons = chain.filters
    .filter(({ name }) => running.has(name))
    .map(({ name, priority, reason }) => html`<dt>${name}</dt><dd>${priority}, ${reasonText(reason)}</dd>`);
  return html`${picture(chain, row?.answeredBy)}${row !== undefined && paths}
    ${reasons.length > 0 && html`<h3>Priority, and why it is here</h3><dl>${reasons}</dl>`}
    <section class="not-run"><h3>Not run</h3><dl>${notRunEntries(notRunHere(chain))}</dl></section>`;
}

export function notRunEntries(filters: readonly NotRun[]): Markup[] {
  return filters.map(({ name, why }) => html`<dt>${name}</dt><dd>${why}</dd>`);
}
