// The page of a scan: routes by callers.

import { type Finding, framed } from './frame.js';
import { html, type Markup } from './markup.js';
import type { ShownRoute, ShownScan, ShownVerdict } from './scan-file.js';

const ROW_CLASSES = { refused: '', reached: 'unguarded', unknown: 'doubtful' };

const LEGEND = html`
  <span><b class="result refused">refused</b> for who the caller is</span>
  <span><b class="result reached">reached</b> the handler, whose own checks are not seen</span>
  <span><b class="result unknown">unknown</b> the scan cannot tell</span>`;

export function notRefusedIn({ routes }: ShownScan): number {
  return routes.filter(({ verdicts: [stranger] }) => stranger.result !== 'refused').length;
}

export function scanPageOf(scan: ShownScan, file: string): Promise<string> {
  const { routes, notExamined } = scan;
  const callers = routes[0]?.verdicts.map(({ caller }) => caller) ?? [];
  return framed({
    title: 'Scan',
    file,
    routes: routes.length,
    flagged: { rows: notRefusedIn(scan), word: 'not refused' },
    searchHint: 'Search paths, results, files',
    findings: findingsOf(scan),
    table: html`<table class="scan">
      <thead><tr>
        <th scope="col">Route</th>
        ${callers.map((name) => html`<th scope="col">${name}</th>`)}
      </tr></thead>
      <tbody>${routes.map(routeRow)}</tbody>
    </table>`,
    notExamined,
    legend: LEGEND,
    panels: html`${routes.map((route, at) => html`<template id="route-${at}">${routePanel(route)}</template>`)}`,
  });
}

function findingsOf({ tried, routes, regressions }: ShownScan): Finding[] {
  return [
    ...(tried ? [] : [{ kind: 'not tried', text: 'The app did not start, so its routes are only listed.' }]),
    ...regressions.map((text) => ({ kind: 'wider', text })),
    ...routes
      .filter(({ odd }) => odd !== '')
      .map(({ method, path, odd }) => ({ kind: 'odd', text: `${method} ${path} is reached, but ${odd}.` })),
  ];
}

function resultMark({ result }: ShownVerdict): Markup {
  return html`<b class="result ${result}">${result}</b>`;
}

function routeRow({ method, path, verdicts, place, odd }: ShownRoute): Markup {
  const [{ result, by, detail }] = verdicts;
  const note = odd === '' ? '' : 'odd';
  const words = [
    method,
    path,
    place,
    note,
    ...verdicts.flatMap((each) => [`${each.caller}:${each.result}`, each.detail]),
  ];
  const guards = result === 'refused' ? by : '';
  return html`<tr class="${ROW_CLASSES[result]}" data-method="${method.toLowerCase()}" data-result="${result}"
    data-guards="${guards.toLowerCase()}" data-words="${words.join(' ').toLowerCase()}">
    <th scope="row"><button tabindex="-1" title="${method} ${path}"><b>${method}</b> <span><code>${path}</code>
    ${note !== '' && html`<mark>${note}</mark>`}</span> <span class="who">${detail}</span></button></th>
    ${verdicts.map((each) => html`<td>${resultMark(each)}</td>`)}</tr>`;
}

function routePanel({ method, path, verdicts, place, odd }: ShownRoute): Markup {
  const isReached = verdicts.some(({ result }) => result === 'reached');
  return html`<h2><b>${method}</b> ${path}</h2>
    <p class="facts">
      ${place !== '' && html`<code>${place}</code>`}
      ${odd !== '' && html`<span class="alarm">It is reached, but ${odd}.</span>`}
    </p>
    <dl>${verdicts.map((each) => html`<dt>${each.caller}</dt><dd>${resultMark(each)} ${each.detail}</dd>`)}</dl>
    ${isReached && html`<p class="facts">No handler ran, so a check inside it is not seen.</p>`}`;
}
