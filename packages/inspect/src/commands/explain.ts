import { type App, type ChainDescription, createApp, type FilterDescription, type HookName } from '@sluice/core';
import type { Row } from '../audit/audit.js';
import { WAY_IN, WAY_OUT } from '../audit/hooks.js';
import { notRunOf } from '../audit/not-run.js';
import { identityOf, plainFilter, policyOf } from '../audit/policy.js';
import { type Taken, takenBy } from '../audit/taken.js';
import {
  bindingText,
  guardText,
  hostText,
  notEnforcedText,
  ownName,
  placeText,
  reasonText,
  reportOnlyText,
  routeText,
} from '../audit/words.js';
import { Failure } from '../base/failure.js';
import { bad, faint, good, type Line, type Span, strong, warning } from '../base/lines.js';
import { table } from '../base/table.js';
import { statusText } from '../base/words.js';
import { isModule } from '../hosts/load.js';
import { type AskedRequest } from '../trace/send.js';
import { notExaminedLines, withFaults } from './auditing.js';
import { type Command, valuesOf } from './command.js';
import { hostFor } from './host-choice.js';
import { readRequest } from './request.js';

interface Hook extends FilterDescription {
  readonly hook: HookName;
}

const UNSEEN_GUARDS =
  "the host's router and its guards, which can open or close this path and method. Give --host-routes with the host's module";

export const explain: Command = {
  name: 'explain',
  operands: ['METHOD', 'PATH'],
  summary: 'Show the hooks that a request would pass, and why. Runs no filter.',
  example: 'sluice explain src/app.ts GET /admin/users/7',
  flags: {
    header: { short: 'H', takes: "'NAME: VALUE'", repeats: true, help: 'Accept or Content-Type, to choose a route.' },
    'host-routes': { takes: 'FILE', help: 'A module that exports the host.' },
  },
  async run(app, input, crashReport) {
    const request = readRequest(input);
    if (!valuesOf(input, 'host-routes').every(isModule))
      throw new Failure("explain asks the host's router, so give --host-routes the module that exports the host.");
    const policy = policyOf(app);
    const host = await hostFor(app, input, crashReport);
    const taken = takenBy(app, policy, request, host?.guarded);
    const { row: route, status, middleware = [] } = taken;
    const mayReachHost = app.host && route?.answeredBy !== 'handler';
    const notExamined = !mayReachHost
      ? []
      : host?.guarded
        ? [...(taken.notExamined ?? []), ...host.notExamined]
        : [UNSEEN_GUARDS];
    const chain = route ?? policy.unmatched;
    const isMalformed = status !== undefined && hasMalformedTarget(app, request, status);
    const wayIn = hooksOf(chain, WAY_IN).filter(({ hook }) => !(isMalformed && hook === 'preMatch'));
    const wayOut = hooksOf(chain, WAY_OUT);
    const hooks = [...wayIn, ...wayOut];
    const notRun = notRunOf(policy, chain, new Set(hooks.map(({ name }) => name)));

    const answer = route === undefined ? ['answer', warning(statusText(status as number))] : answerRow(route);
    const rows = [
      ['HOOK', 'FILTER', 'PRIORITY', 'WHY'].map(faint),
      ...wayIn.map(hookRow),
      answer,
      ...wayOut.map(hookRow),
    ];
    const mayRewrite = wayIn.some(({ hook }) => hook === 'preMatch');
    return withFaults(host?.faults ?? [], {
      data: {
        route:
          route === undefined
            ? null
            : {
                ...identityOf(route),
                name: route.name,
                answeredBy: route.answeredBy,
                bindings: route.bindings,
                who: route.who,
              },
        status: status ?? null,
        hooks,
        notRun,
        middleware: middleware.map(({ name, who }) => ({ name, who })),
        ...(taken.candidates && { candidates: taken.candidates.map(({ name, who }) => ({ name, who })) }),
        notExamined,
      },
      lines: [
        ...heading(request, taken),
        ...middlewareLines(taken),
        [],
        ...table(rows, '  '),
        ...(notRun.length > 0
          ? [
              [],
              ['Not run:'],
              ...table(
                notRun.map(({ name, why }) => [name, faint(why)]),
                '  ',
              ),
            ]
          : []),
        ...(mayRewrite
          ? [[], [faint('A preMatch hook can answer or reroute first. sluice trace shows what happens.')]]
          : []),
        ...(notExamined.length > 0 ? [[], ...notExaminedLines(notExamined)] : []),
      ],
    });
  },
};

/** In front of a host, the router too has a 400, and that one comes after the preMatch hooks. */
function hasMalformedTarget(app: App, { method, target }: AskedRequest, status: number): boolean {
  return status === 414 || (status === 400 && (!app.host || createApp({}).match(method, target) === 400));
}

function hooksOf({ filters, hooks }: ChainDescription, kinds: readonly HookName[]): Hook[] {
  const byName = new Map(filters.map((filter) => [filter.name, plainFilter(filter)]));
  return kinds.flatMap((hook) => hooks[hook].map((name) => ({ hook, ...(byName.get(name) as FilterDescription) })));
}

function heading({ method, path }: AskedRequest, { row: route, isUnrouted, candidates }: Taken): Line[] {
  if (route === undefined) return [[`${method} ${path} takes `, warning('no route'), '.']];
  const [notEnforced, reporting] = [notEnforcedText(route), reportOnlyText(route)];
  const isUnseen = route.answeredBy === 'host' && route.hostRoute === undefined && !isUnrouted;
  const takes = isUnrouted ? 'has no route in the host, and ends at' : route.hostRoute ? "takes the host's" : 'takes';
  return [
    ...(candidates === undefined ? [] : candidateLines(`${method} ${path}`, candidates)),
    [
      candidates === undefined ? `${method} ${path} ${takes} ` : 'The most open is ',
      strong(routeText(route)),
      ', ',
      (route.unguarded ? bad : good)(guardText(route)),
      '.',
    ],
    [`Who may call: ${route.who}${isUnseen ? ', unless a guard in the host says otherwise' : ''}.`],
    ...(reporting === '' ? [] : [[warning(`${reporting}.`)]]),
    ...route.bindings.map((binding, index) => [
      `It carries ${bindingText(binding)}, from ${placeText(binding.from)}${notEnforced[index] ? `, but that is ${notEnforced[index]} here` : ''}.`,
    ]),
  ];
}

function candidateLines(request: string, candidates: readonly Row[]): Line[] {
  const rows = candidates.map(({ name, who }) => [name, who]);
  return [[warning(`sluice cannot tell which route ${request} takes.`), ' It may be:'], ...table(rows, '  '), []];
}

function middlewareLines({ middleware = [] }: Taken): Line[] {
  if (middleware.length === 0) return [];
  const rows = middleware.map(({ name, who }: Row) => [name, who]);
  return [[], ["The host's middleware on the way, and who may get an answer of its own:"], ...table(rows, '  ')];
}

function answerRow(route: Row): Span[] {
  return [
    strong(route.answeredBy),
    '',
    '',
    faint([route.hostRoute ? '' : ownName(route), hostText(route)].filter(Boolean).join(', ')),
  ];
}

function hookRow({ hook, name, priority, guards, reason }: Hook): Span[] {
  return [hook, guards ? good(name) : name, String(priority), faint(reasonText(reason))];
}
