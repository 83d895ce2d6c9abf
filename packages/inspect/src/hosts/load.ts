import type { App, Problem } from '@sluice/core';
import type { GuardedHost } from '@sluice/hosts';
import { findNodeHost } from '@sluice/hosts/node';
import { Failure, inOneLine, problemsOf } from '../base/failure.js';
import { exportsOf } from '../base/modules.js';
import { metadataAdvice } from '../base/type-metadata.js';
import type { HostListing } from './listing.js';
import { openApiListing } from './openapi.js';

const MISPLACED: Problem = {
  code: 'MOUNTED_UNDER_PATH',
  message:
    'toMiddleware is mounted under a path or inside a route. It fails each request that it gets there, and no filter runs for the others. ' +
    'Mount it first and at the root, app.use(toMiddleware(…)), and guard the path with area().',
};

export function isModule(file: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(file);
}

/** What the host in a module or an OpenAPI document may answer. */
export async function loadHost(file: string, app: App): Promise<HostListing> {
  if (!app.host) throw new Failure('--host-routes is for an app in front of a host. This one lacks host: true.');
  const listing = await (isModule(file) ? listModule(file, app) : openApiListing(file));
  if (listing.routes.length > 0) return listing;
  throw new Failure(`The host in ${file} has no route. Export it after its routes are added.`);
}

/**
 * The host that the app's own module exports as `host`. To get a host ready runs its start-up hooks,
 * which nobody has asked for here, so that is done only where a guard is in sight or `expectsGuards`.
 */
export async function exportedHost(
  file: string,
  app: App,
  expectsGuards: boolean,
): Promise<{ listing: HostListing; hasGuards: boolean } | undefined> {
  const [named, , inCommonJs] = await exportsOf(file, 'host');
  const exported = named ?? inCommonJs;
  const found = findNodeHost(app, exported);
  if (!expectsGuards && (found === undefined || !hasGuards(found))) return undefined;
  const guarded = await readyHost(file, app, exported);
  return guarded && { listing: listingOf(guarded), hasGuards: hasGuards(guarded) };
}

function hasGuards(guarded: GuardedHost): boolean {
  return guarded.list().some(({ place, guardsAhead }) => place.rules.length + guardsAhead.length > 0);
}

async function listModule(file: string, app: App): Promise<HostListing> {
  for (const exported of await exportsOf(file, 'host')) {
    const guarded = await readyHost(file, app, exported);
    if (guarded !== undefined) return listingOf(guarded);
  }
  throw new Failure(
    `${file} exports no host. Export an Express, Fastify, Koa, Hono or NestJS app, or a router, as "host" or by default. ` +
      'For another server, add its framework with addFramework, or give its OpenAPI document.',
  );
}

async function readyHost(file: string, app: App, exported: unknown): Promise<GuardedHost | undefined> {
  let guarded: GuardedHost | undefined;
  try {
    guarded = findNodeHost(app, exported) ?? findNodeHost(app, await exported);
    await guarded?.host.ready?.();
  } catch (error) {
    const problems = problemsOf(error);
    // A host that `protect` has been given checks itself as it gets ready.
    if (problems !== undefined && guarded !== undefined && faultsOf(guarded).length > 0) return guarded;
    const why = problems ? '.' : `: ${inOneLine(error)}${metadataAdvice(file, error)}`;
    throw new Failure(`The host in ${file} could not get ready${why}`, problems);
  }
  return guarded;
}

export function listingOf(guarded: GuardedHost): HostListing {
  const faults = faultsOf(guarded);
  const { listed: routes, host } = guarded;
  const early = routes
    .filter(({ isAheadOfApp, place }) => isAheadOfApp && place.rules.length > 0)
    .map(({ method, path }) => ({
      code: 'GUARD_WITHOUT_SLUICE' as const,
      message: `${method} ${path} has a guard, but is mounted ahead of toMiddleware, so it answers 500. Mount toMiddleware first.`,
    }));
  const misplaced = routes.some(({ isAppUnderPath }) => isAppUnderPath) ? [MISPLACED] : [];
  return { routes, guarded, faults: [...faults, ...misplaced, ...early], notExamined: host.notExamined ?? [] };
}

function faultsOf(guarded: GuardedHost): readonly Problem[] {
  try {
    guarded.check();
    return [];
  } catch (error) {
    const problems = problemsOf(error);
    if (problems === undefined) throw error;
    return problems;
  }
}
