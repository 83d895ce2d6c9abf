// Tries each route of an app, as each caller.

import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from '@sluice/core';
import { passageOf } from '@sluice/hosts';
import { hasLiteralsOf, hasRest } from '@sluice/hosts/paths';
import type { Part, Target } from '@sluice/hosts/scan';
import { groupedBy } from '../base/fields.js';
import { count, listText } from '../base/words.js';
import { type Caller, maskFor } from './callers.js';
import { methodsOf, pathsFor } from './examples.js';
import { type Finding, judge, type Setting } from './judge.js';
import { lastMounted } from './mounts.js';
import { withOddOnes } from './odd.js';
import { nameOfRoute, type Scan, type ScannedRoute, type Verdict } from './result.js';
import { locationAt, Sources } from './sources.js';
import { madeRoutes, start } from './start.js';
import { wireTo } from './wire.js';

export interface ScanOptions {
  /** The stranger first. */
  readonly callers: readonly Caller[];
  readonly guards: readonly string[];
  /** How long the app may take to start. */
  readonly startMs: number;
  readonly onStarted: () => void;
}

/** So that a middleware which hangs does not cost its whole limit for each route. */
const AT_ONCE = 16;
/** One example may happen to lie under another rule, so a refusal must hold for a second. */
const EXAMPLES = 2;
/** How long a function that has refused is watched, in case it passes the request on after all. */
const LATE_MS = 200;
const WEAKEST_FIRST = ['reached', 'unknown', 'refused'];
const IN_HANDLERS = 'checks inside a handler, for no handler is run. A route that is reached may still refuse there';

export async function scanFile(file: string, { callers, guards, startMs, onStarted }: ScanOptions): Promise<Scan> {
  const { framework, targets, listener, notExamined } = await start(file, startMs, maskFor(callers));
  onStarted();
  const sources = new Sources();
  const names = callers.slice(1).map(({ name }) => name);
  if (listener === undefined) {
    const routes = targets().flatMap((target) =>
      target.method === 'USE'
        ? []
        : rowsOf(target).map((row) =>
            routeOf(
              row,
              callers.map(() => notTried(target)),
              names,
              sources,
            ),
          ),
    );
    return { framework, tried: false, callers: names, routes, notExamined };
  }
  await sources.learnExports();

  const namedGuards = new Set<string>();
  const isGuard = (part: Part): boolean => {
    const name = guards.find(
      (each) =>
        each === sources.plainNameOf(part) ||
        each === sources.placeOf(part) ||
        each === (part.code as { name?: string } | undefined)?.name,
    );
    return name !== undefined && Boolean(namedGuards.add(name));
  };
  const answering = new Set<Part>();
  const sluiceApps = new Set<App>();
  const settingFor = (listed: readonly Target[]): Setting => {
    const [last, ofRoute] = [lastMounted(listed), groupedBy(listed, ({ part }) => part.route)];
    return {
      send: wireTo(listener),
      callers,
      isGuard,
      nameOf: (part) => sources.nameOf(part),
      kindOf: (part) =>
        isGuard(part) && part.mayPass !== false ? 'middleware' : last.has(part) ? 'handler' : part.kind,
      covers: (route, target) => ofRoute.get(route)?.some((other) => covers(other, target)) ?? false,
      onAttempt({ current, answer, request }) {
        if (current && answer && answer.status < 300) answering.add(current);
        const passage = request && passageOf(request);
        if (passage !== undefined) sluiceApps.add(passage.guarded.app);
      },
    };
  };

  // What is mounted comes first, for it may show a router that it hides.
  const first = settingFor(targets());
  await inTurns(
    targets()
      .filter(({ method }) => method === 'USE')
      .flatMap(rowsOf),
    (row) => verdictsOf({ ...first, callers: callers.slice(0, 1) }, row),
  );
  const listed = targets();
  const setting = settingFor(listed);
  const isPassing = ({ method, part }: Target): boolean =>
    setting.kindOf(part) === 'middleware' && !part.mayGuard && (method !== 'USE' || !answering.has(part));
  const rows = listed.filter((target) => !isPassing(target)).flatMap(rowsOf);
  const passing = listed.filter((target) => isPassing(target) && !isRestOfRoute(target));
  const findings = await inTurns(rows, (row) => verdictsOf(setting, row));
  await sleep(LATE_MS);
  const routes = rows.map((row, at) => routeOf(row, (findings[at] as Findings[]).map(verdictOf), names, sources));

  const namesOf = (parts: readonly Part[]): string => listText([...new Set(parts.map((part) => sources.nameOf(part)))]);
  const overtaken = routes.flatMap((route, at) => {
    const ahead = aheadOfRefusals(findings[at] as Findings[]);
    return ahead.length > 0 ? [{ name: nameOfRoute(route), ahead }] : [];
  });
  const isLikeStranger = (name: string): boolean =>
    routes.some(({ result }) => result === 'refused') &&
    routes.every(({ result, callers: own }) => own[name]?.result === result);
  return {
    framework,
    tried: true,
    callers: names,
    routes: withOddOnes(routes),
    notExamined: [
      IN_HANDLERS,
      ...unseen(listed, sluiceApps),
      ...named(
        overtaken.map(({ name }) => name),
        `where ${namesOf(overtaken.flatMap(({ ahead }) => ahead))}, which did not run, may answer ahead of the guard`,
      ),
      ...named(
        listed.filter(isRestOfRoute).map(({ paths, part }) => `${paths[0]?.path} (${sources.nameOf(part)})`),
        'whose other methods end at a function of all(), which may answer them',
      ),
      ...(passing.length > 0
        ? [`other paths that middleware may answer by itself: ${namesOf(passing.map(({ part }) => part))}`]
        : []),
      ...guards
        .filter((name) => !namedGuards.has(name))
        .map((name) => `--guard ${name}, for no request met such a function`),
      ...names
        .filter(isLikeStranger)
        .map((name) => `perhaps ${name}, who fares as the stranger does. The credentials may no longer be good`),
      ...notExamined,
    ],
  };
}

/** A target at one of its patterns. A pattern with an optional part has several readings. */
function rowsOf(target: Target): Target[] {
  return [...groupedBy(target.paths, ({ path }) => path).values()].map((paths) => ({ ...target, paths }));
}

/** As in Express's `route(path).all(first).post(handler)`, where `first` is as likely a guard as a handler. */
function isRestOfRoute({ method, part }: Target): boolean {
  return method === '*' && part.kind === 'middleware';
}

function covers(wildcard: Target, { paths }: Target): boolean {
  return wildcard.paths.some(
    ({ shape, unlisted }) => !unlisted && hasRest(shape) && paths.every((own) => hasLiteralsOf(own.shape, shape)),
  );
}

function notTried({ declared = [] }: Target): Verdict {
  const detail = declared.length === 0 ? 'not tried' : `not tried; declares ${declared.join(', ')}`;
  return { result: 'unknown', by: null, status: null, detail };
}

/** What became of one caller at one row, by method. */
type Findings = ReadonlyMap<string, readonly Finding[]>;

/** For each caller, what became of the requests that were really for this row, or else of one that went astray. */
async function verdictsOf(setting: Setting, row: Target): Promise<Findings[]> {
  const all = setting.callers.map(() => new Map<string, Finding[]>());
  for (const method of methodsOf(row)) {
    const found = all.map((own) => own.set(method, []).get(method) as Finding[]);
    const isReached = (each: Finding[]): boolean => each.some(({ result }) => result === 'reached');
    for (const reading of row.paths) {
      const paths = pathsFor(row, reading);
      if (paths.length === 0)
        for (const each of found)
          each.push({ result: 'unknown', by: null, status: null, detail: 'no example of its path was found' });
      let counted = 0;
      for (const path of paths) {
        if (counted === EXAMPLES || found.every(isReached)) break;
        const findings = await judge(setting, row, method, path);
        for (const [at, finding] of findings.entries()) found[at]?.push(finding);
        if (findings.every(({ isAstray }) => !isAstray)) counted++;
      }
    }
  }
  return all;
}

function weakest(findings: readonly Finding[]): Verdict {
  const own = findings.filter(({ isAstray }) => !isAstray);
  const verdicts = (own.length > 0 ? own : findings).map(
    ({ result, by, status, detail, isUndone }): Verdict =>
      isUndone?.()
        ? { result: 'unknown', by, status, detail: `${detail}, which passes the request on too` }
        : { result, by, status, detail },
  );
  const rank = ({ result }: Verdict): number => WEAKEST_FIRST.indexOf(result);
  return verdicts.toSorted((a, b) => rank(a) - rank(b))[0] as Verdict;
}

function verdictOf(findings: Findings): Verdict {
  const all = [...findings.values()].flat();
  const methods = Object.fromEntries([...findings].map(([method, own]) => [method, weakest(own).result]));
  const verdict = weakest(all);
  const counted = all.every(({ isAstray }) => isAstray) ? all : all.filter(({ isAstray }) => !isAstray);
  const stops = new Set(
    counted.flatMap(({ result, by, stops: own }) => (result === 'unknown' ? (own ?? by ?? []) : [])),
  );
  return {
    ...verdict,
    ...(stops.size > 0 && { stops: [...stops] }),
    ...(new Set(Object.values(methods)).size > 1 && { methods }),
  };
}

function aheadOfRefusals(byCaller: readonly Findings[]): Part[] {
  return byCaller.flatMap((findings) => [...findings.values()].flat().flatMap(({ ahead = [] }) => ahead));
}

function named(routes: readonly string[], what: string): string[] {
  return routes.length === 0 ? [] : [`${count(routes.length, 'route')} ${what}: ${listText(routes)}`];
}

/** The routes that the file has made and that have no row. */
function unseen(listed: readonly Target[], sluiceApps: ReadonlySet<App>): string[] {
  const known = new Set(listed.map(({ part }) => part));
  const strays = groupedBy(
    madeRoutes().filter(({ part }) => !known.has(part)),
    ({ part }) => part,
  );
  const lost = [...strays.values()].flatMap(([first]) => (first ? `${first.method} ${first.paths[0]?.path}` : []));
  const own = [...sluiceApps].flatMap((app) =>
    app.describe().routes.filter(({ answeredBy }) => answeredBy === 'handler'),
  );
  return [
    ...named(lost, 'in another app, in a router that no request came to, or added late'),
    ...named(own.map(nameOfRoute), 'that the Sluice app answers itself'),
  ];
}

function routeOf(
  { method, paths, part, site }: Target,
  [stranger, ...others]: readonly Verdict[],
  names: readonly string[],
  sources: Sources,
): ScannedRoute {
  const path = paths[0]?.path || '/';
  return {
    method,
    path: method === 'USE' ? `${path} (${sources.plainNameOf(part) ?? 'anonymous'})` : path,
    ...(stranger as Verdict),
    location: site === undefined ? sources.locationOf(part.code) : locationAt(site),
    callers: Object.fromEntries(names.map((name, at) => [name, others[at] as Verdict])),
    odd: null,
  };
}

async function inTurns<T, R>(items: readonly T[], run: (item: T) => Promise<R>): Promise<R[]> {
  const [results, queue] = [[] as R[], items.entries()];
  const work = async (): Promise<void> => {
    for (const [at, item] of queue) results[at] = await run(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return results;
}
