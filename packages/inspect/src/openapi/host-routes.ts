// The routes of a host's module as OpenAPI sees them: as operations of their own, or behind those of a document.

import type { RouteDescription } from '@sluice/core';
import { parseTemplate } from '@sluice/core/http';
import { hasLiteralsOf, type Shape, ShapeIndex } from '@sluice/hosts/paths';
import { type Audit, chainsOf } from '../audit/audit.js';
import { identityOf } from '../audit/policy.js';
import { isSpelledAlike, standsFor } from '../audit/reach.js';
import { ownName } from '../audit/words.js';
import { freeName, type Warn } from '../base/fields.js';
import type { DocumentedRoute } from '../hosts/listing.js';
import { documentationOf } from './documentation.js';

/** As if the app had declared them. A `passOn` route that has no row, as under a mounted handler, stays. */
export function asDeclaredRoutes({ policy, rows }: Audit, warn: Warn): RouteDescription[] {
  const replaced = new Set<RouteDescription>();
  const ofHost = rows.flatMap((row) => {
    const { method, hostRoute } = row;
    if (hostRoute === undefined || method === 'USE') return [];
    const templates = hostRoute.templates.flatMap((template) => usable(template) ?? []);
    if (templates.length === 0 && !documentationOf(row).hidden)
      warn(`${row.name} is left out: OpenAPI cannot express its path.`);
    const twins = hostRoute.through.filter(({ route }) => hostRoute.shapes.some((shape) => standsFor(route, shape)));
    if (templates.length > 0) for (const { route } of twins) replaced.add(route);
    return templates.flatMap((path) =>
      chainsOf(row).map((chain) => {
        const name = twins.some((twin) => twin.chain === chain) ? ownName(chain) : '';
        return { ...chain, name: name || `${method} ${path}`, method, path, declared: true };
      }),
    );
  });
  const guarded = new Map<RouteDescription, RouteDescription[]>();
  for (const { hostRoute } of rows.filter((row) => row.hostRoute?.mayHandle)) {
    for (const { route, chain } of hostRoute?.through ?? [])
      if (route.declared && chain !== route) guarded.set(route, [...(guarded.get(route) ?? []), chain]);
  }
  const kept = policy.routes.filter((route) => !replaced.has(route));
  return [
    ...kept.flatMap(
      (route) =>
        guarded.get(route)?.map((chain) => ({ ...chain, ...identityOf(route), name: route.name, declared: true })) ??
        route,
    ),
    ...ofHost,
  ];
}

/** Nested routers may use one name twice, which a template may not. */
function usable(template: string): string | undefined {
  const names = new Set<string>();
  const renamed = template.replace(/(?<!\\\w?)\{([A-Za-z_]\w*)(?=[:}])/g, (_, wanted: string) => {
    const name = freeName(wanted, (each) => names.has(each));
    names.add(name);
    return `{${name}`;
  });
  try {
    parseTemplate(renamed || '/');
    return renamed || '/';
  } catch {
    return undefined;
  }
}

/** The chains of what answers a document's operation in the host. Undefined if the host shows nothing there. */
export function chainFinder({ rows }: Audit): (operation: DocumentedRoute) => RouteDescription[] | undefined {
  const shaped = rows.flatMap((row) =>
    row.hostRoute?.mayHandle ? row.hostRoute.shapes.map((shape) => ({ row, shape })) : [],
  );
  const index = new ShapeIndex(shaped, ({ shape }) => shape);
  return ({ method, shape }) => {
    const takes = (own: string): boolean =>
      own === method || own === '*' || method === '*' || (method === 'HEAD' && own === 'GET');
    const overlapping = index.overlapping(shape);
    const routes = overlapping.filter(({ row }) => row.method !== 'USE' && takes(row.method));
    const alike = routes.filter((each) => isSpelledAlike(each.shape, shape));
    // Otherwise a wildcard or a mounted handler answers it, and the one that spells out most of its path is meant.
    const wider = [...routes, ...overlapping.filter(({ row }) => row.method === 'USE')].filter((each) =>
      hasLiteralsOf(shape, each.shape),
    );
    const most = wider.reduce((length, each) => Math.max(length, literalsIn(each.shape)), 0);
    const chosen = alike.length > 0 ? alike : wider.filter((each) => literalsIn(each.shape) === most);
    return chosen.length === 0 ? undefined : chosen.flatMap(({ row }) => chainsOf(row));
  };
}

export function literalsIn(shape: Shape): number {
  return shape.filter(({ kind }) => kind === 'literal').length;
}
