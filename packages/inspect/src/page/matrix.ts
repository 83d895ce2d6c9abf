import type { ChainDescription } from '@sluice/core';
import type { Audit, Row } from '../audit/audit.js';
import { runningIn } from '../audit/not-run.js';
import { guardsOf } from '../audit/policy.js';
import { variantText } from '../audit/variants.js';
import { mediaText, routeText } from '../audit/words.js';
import { groupedBy } from '../base/fields.js';
import { factsOf } from './facts.js';
import { shortLabels } from './labels.js';
import { html, type Markup } from './markup.js';

/** An app whose routes each have a filter of their own would otherwise have a million cells. */
const MOST_COLUMNS = 40;
const LONGEST_HEADING = 17;

// The marks are styled as shapes, and their text is what a screen reader says.
const RUNS = html`<i class="runs">runs</i>`;
const GUARDS = html`<i class="guards">guards</i>`;
const REPORTS = html`<i class="reports">only reports</i>`;
const OFF = html`<i class="off">off</i>`;

export const LEGEND: Markup = html`
  <span><i class="guards"></i> guards the route</span>
  <span><i class="runs"></i> runs</span>
  <span><i class="reports"></i> only reports</span>
  <span><i class="off"></i> switched off by a binding</span>`;

const addressOf = ({ method, path }: Row): string => `${method} ${path}`;

export function matrix({ rows: routes, policy: { unmatched } }: Audit): Markup {
  const { columns, others } = chooseColumns([...routes, unmatched]);
  const cells = (chain: ChainDescription): Markup => {
    const marks = marksOf(chain);
    const more = chain.filters.filter(({ name }) => !columns.includes(name)).length;
    return html`${columns.map((name) => html`<td>${marks.get(name) ?? false}</td>`)}${others > 0 && html`<td>${more > 0 && `+${more}`}</td>`}`;
  };
  const byAddress = groupedBy(routes, addressOf);
  const headings = others > 0 ? [...columns, `${others} more`] : columns;
  const labels = shortLabels(headings, LONGEST_HEADING);
  return html`<table>
    <thead><tr>
      <th scope="col">Route, and who may call it</th>
      ${headings.map((name) => html`<th scope="col" class="filter" title="${name}"><span data-label="${labels.get(name) ?? name}">${name}</span></th>`)}
    </tr></thead>
    <tbody>
      ${routes.map((route) => routeRow(route, cells(route), byAddress.get(addressOf(route))?.length !== 1))}
      <tr data-words="no route unmatched 404 405">
        <th scope="row"><button tabindex="-1"><b></b> <em>no route: 404, 405…</em></button></th>${cells(unmatched)}
      </tr>
    </tbody>
  </table>`;
}

/** By priority. When there are too many, guards get a column first, and then the filters that are shared most. */
function chooseColumns(chains: readonly ChainDescription[]): { columns: string[]; others: number } {
  const found = new Map<string, { name: string; priority: number; guards: boolean; uses: number }>();
  for (const { name, priority, guards } of chains.flatMap(({ filters }) => filters)) {
    const known = found.get(name);
    found.set(name, { name, priority, guards: guards || (known?.guards ?? false), uses: (known?.uses ?? 0) + 1 });
  }
  const chosen = [...found.values()]
    .filter(({ guards, uses }) => found.size <= MOST_COLUMNS || guards || uses > 1)
    .sort((a, b) => Number(b.guards) - Number(a.guards) || b.uses - a.uses)
    .slice(0, MOST_COLUMNS)
    .sort((a, b) => a.priority - b.priority);
  return { columns: chosen.map(({ name }) => name), others: found.size - chosen.length };
}

function marksOf(chain: ChainDescription): Map<string, Markup> {
  const running = runningIn(chain);
  return new Map([
    ...chain.skipped.filter(({ because }) => because === 'unless').map(({ name }) => [name, OFF] as const),
    ...chain.filters
      .filter(({ name }) => running.has(name))
      .map(({ name, guards, reportOnly }) => [name, guards ? GUARDS : reportOnly ? REPORTS : RUNS] as const),
  ]);
}

/** Media types are shown only where they tell a route from a sibling. */
function routeRow(row: Row, cells: Markup, hasSibling: boolean): Markup {
  const { method, path, who, filters, unguarded, hostRoute } = row;
  const { guard, bindings, notes } = factsOf(row);
  const words = [
    routeText(row),
    who,
    guard,
    ...notes,
    ...filters.map(({ name }) => name),
    ...bindings.filter(({ notEnforced }) => !notEnforced).map(({ name, origin }) => `${name} ${origin}`),
    ...(hostRoute === undefined ? [] : ['host']),
  ];
  const owner = hostRoute?.unlisted ? 'cannot be listed' : row.answeredBy === 'host' ? 'host' : '';
  const note = [owner, hasSibling ? mediaText(row) : ''].filter(Boolean).join(', ');
  const guards = unguarded ? [] : guardsOf(row);
  return html`<tr data-method="${method.toLowerCase()}" data-guards="${guards.join(' ').toLowerCase()}"
    data-words="${[...words, owner].join(' ').toLowerCase()}"${unguarded && html` class="unguarded"`}>
    <th scope="row"><button tabindex="-1" title="${routeText(row)}"><b>${method}</b> <span><code>${path}${variantText(row.variant)}</code>
    ${note !== '' && html`<em>${note}</em>`}</span> <span class="who">${who} ${unguarded && html`<mark>unguarded</mark>`}</span></button></th>${cells}</tr>`;
}
