// A request of Express has its route's own template, but of the routers above that only the text that they matched:
// "/orgs/acme", not "/orgs/:org". So the mounts that lead to the route are looked up, and each is asked for its template.

import { withoutQuery } from '../paths/host-path.js';
import { decoded } from '../paths/shape.js';
import { type App, type Layer, type Match, matchOf, type Request, type Route, routerOf } from './layers.js';

const UNKNOWN_MOUNT = '/*';
const MAX_MOUNT_SEGMENTS = 16;
/** A mount has one for each path that it was given. A regex could have any number. */
const MAX_TEMPLATES_PER_MOUNT = 16;

const templatesOfMount = new WeakMap<Layer, Set<string>>();
/** For an error that has left its sub-app, to which nothing then leads. */
const lastPrefixOf = new WeakMap<Route, string>();

/** The whole template of the route that Express chose last. */
export function templateOf({ route, app, baseUrl, originalUrl = '' }: Request): string | undefined {
  if (route?.path === undefined || app === undefined) return undefined;
  const apps = [app];
  for (let outer = app.parent; outer && !apps.includes(outer); outer = outer.parent) apps.unshift(outer);
  const search = (path: string): string | undefined => prefixOf(route, layersOf(apps[0]), path, apps.slice(1));
  // `baseUrl` follows a rewrite, but is unwound when an error leaves the router.
  const prefix = search(baseUrl || '/') ?? search(withoutQuery(originalUrl));
  if (prefix !== undefined) lastPrefixOf.set(route, prefix);
  const [before, own] = [lastPrefixOf.get(route) ?? UNKNOWN_MOUNT, [route.path].flat().join(',')];
  return own === '/' && before !== '' ? before : before + own;
}

function layersOf(owner: unknown): readonly Layer[] {
  return routerOf(owner)?.stack ?? [];
}

/** The templates of the mounts that lead from `layers` to `route`. `subApps` are hidden in their layers' closures. */
function prefixOf(
  route: Route,
  layers: readonly Layer[],
  path: string,
  subApps: readonly App[],
  outer: readonly (readonly Layer[])[] = [],
): string | undefined {
  if (outer.includes(layers)) return undefined;
  if (layers.some((layer) => layer.route === route)) return '';
  for (const layer of layers) {
    if (layer.route !== undefined) continue;
    const isSubApp = layer.name === 'mounted_app';
    const inner = layersOf(isSubApp ? subApps[0] : layer.handle);
    const match = inner.length > 0 ? matchOf(layer, path) : undefined;
    if (match === undefined || (isSubApp && !isMountedBy(layer, subApps[0]))) continue;
    const matched = match.path.replace(/\/$/, '');
    const rest = path.slice(matched.length) || '/';
    const below = prefixOf(route, inner, rest, subApps.slice(isSubApp ? 1 : 0), [...outer, layers]);
    if (below === undefined) continue;
    const template = match.pattern?.toString() ?? mountTemplate(layer, match);
    return template.replace(/\/$/, '') + below;
  }
  return undefined;
}

/** False for the layer of another sub-app at the root, which matches every path too. */
function isMountedBy(layer: Layer, app: App | undefined): boolean {
  return (app?.mountpath === '/') === (matchOf(layer, '/') !== undefined);
}

/** For a mount that has forgotten its template. */
export function mountTemplate(layer: Layer, { path, params }: Match): string {
  return bounded(layer, rebuiltTemplate(layer, path.replace(/\/$/, ''), params));
}

function rebuiltTemplate(layer: Layer, matched: string, params: Match['params']): string {
  const segments = matched.split('/');
  if (segments.length > MAX_MOUNT_SEGMENTS) return UNKNOWN_MOUNT;
  // Sluice has refused a path that cannot be decoded, but a host's own rewrite can make one.
  const texts = segments.map(decoded);
  const names = segments.map((): string[] => []);
  for (const [name, value] of Object.entries(params)) {
    if (value === undefined || value === '') continue;
    const places = texts.flatMap((segment, at) => (typeof value === 'string' && segment.includes(value) ? at : []));
    // A wildcard, whose value spans segments.
    if (places.length === 0) return UNKNOWN_MOUNT;
    // In "/orgs/org" two segments hold the value. Its own is the one that changes it when it is doubled there.
    const changesIt = (at: number): boolean => {
      const probe = segments.with(at, encodeURIComponent(`${texts[at]}`.replaceAll(value as string, '$&$&')));
      return (matchOf(layer, probe.join('/'))?.params[name] ?? value) !== value;
    };
    const own = places.length > 1 ? places.filter(changesIt) : places;
    for (const at of own.length > 0 ? own : places) names[at]?.push(`:${name}`);
  }
  // Express ignores letter case, so a client could spell a literal in many ways.
  return segments.map((segment, at) => names[at]?.join('') || segment.toLowerCase()).join('/');
}

function bounded(layer: Layer, template: string): string {
  const known = templatesOfMount.get(layer) ?? new Set();
  if (known.size < MAX_TEMPLATES_PER_MOUNT) templatesOfMount.set(layer, known.add(template));
  return known.has(template) ? template : UNKNOWN_MOUNT;
}
