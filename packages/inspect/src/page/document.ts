// The page of an app: routes by filters.

import type { Audit } from '../audit/audit.js';
import { notRunUnlessInChain } from '../audit/not-run.js';
import { chainPanel, notRunEntries, routePanel } from './detail.js';
import { type Finding, framed } from './frame.js';
import { html, Markup } from './markup.js';
import { LEGEND, matrix } from './matrix.js';

export function pageOf(audit: Audit, findings: readonly Finding[], file: string): Promise<string> {
  const { policy, rows, notExamined } = audit;
  const elsewhere = notRunUnlessInChain({ ...policy, routes: [...policy.routes, ...rows] });
  return framed({
    title: 'Filter chains',
    file,
    routes: rows.length,
    flagged: { rows: rows.filter((row) => row.unguarded).length, word: 'unguarded' },
    searchHint: 'Search paths, filters, roles',
    findings,
    table: matrix(audit),
    notExamined,
    legend: LEGEND,
    panels: html`${panels(audit)}<template id="elsewhere">${notRunEntries(elsewhere)}</template>`,
  });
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
