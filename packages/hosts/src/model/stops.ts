// What the frameworks share in making their stops.

import { ROOT } from '../paths/host-path.js';
import type { Params, Role, Stop } from './framework.js';

/** By the names that these packages give their functions. One that is missing here is only treated with more care. */
const ROLES: ReadonlyMap<string, Role> = new Map([
  ...named('headers', 'cors corsMiddleware handleCors secureHeaders'),
  ...named('headers', 'helmet helmetMiddleware helmetConfigureReply helmetApplyHeaders'),
  ...named('parser', 'jsonParser urlencodedParser textParser rawParser multerMiddleware bodyParser'),
  ...named('session', 'session _cookieSession cookieParser initialize authenticate'),
  ...named('files', 'serveStatic serve'),
]);

function named(role: Role, names: string): [string, Role][] {
  return names.split(' ').map((name) => [name, role]);
}

/** `nextAt` is the place of `next` among a middleware's parameters, from 1. Bundlers add a digit to a name. */
export function roleOf(
  middleware: { readonly name: string; readonly length: number },
  nextAt: number,
): Role | undefined {
  if (middleware.length > 0 && middleware.length < nextAt) return 'handler';
  return ROLES.get(middleware.name.replace(/^bound |\d$/g, ''));
}

/**
 * `use(guard(permitAll), files)` cannot be told from two calls of `use`. So a guard that opens, and that is directly
 * followed by something mounted at the same path, opens only that: at the root one, and at a prefix those that follow
 * there in a row, as far as they can be one handler. But a guard at the start of a mounted router is for all of it, unless a file server follows.
 */
export function pairGuards(stops: readonly Stop[], startsRouter: (index: number) => boolean): readonly Stop[] {
  for (const [index, stop] of stops.entries()) {
    if (stop.kind !== 'guard') continue;
    const isRoot = stop.paths.every(({ shape }) => shape.length === 0);
    const row: Stop[] = [];
    for (let at = index + 1; isMountedWith(stop, stops[at]); at++) {
      const next = stops[at] as Stop;
      if (next.kind === 'router' && row.some(({ role }) => role === 'files')) break;
      if (next.kind !== 'guard') row.push(next);
      if (row.length > 0 && (isRoot || next.kind === 'router' || next.role === 'handler')) break;
    }
    stop.only = row.length === 0 || (startsRouter(index) && row[0]?.role !== 'files') ? undefined : new Set(row);
  }
  return stops;
}

function isMountedWith(guard: Stop, other: Stop | undefined): boolean {
  const mountOf = ({ paths }: Stop): string => paths.map(({ path }) => path).join();
  return other !== undefined && other.kind !== 'route' && mountOf(other) === mountOf(guard);
}

/** Whatever answers where the host has nothing that Sluice knows of. */
export const ANYTHING: Stop = { kind: 'middleware', method: '*', paths: [ROOT], guards: [], match: () => undefined };

/** A host's last resort, which passes nothing on. */
export const NOT_FOUND: Stop = { ...ANYTHING, role: 'handler' };

/** A GET route answers HEAD too. */
export function takes({ method }: Stop, asked: string): boolean {
  return method === '*' || method === asked || (asked === 'HEAD' && method === 'GET');
}

/** Of routers in routers, which a router that is mounted in itself has no end of. */
export const MAX_DEPTH = 32;

export const NO_PARAMS: Params = Object.freeze({});

/** A wildcard's value can be a list of segments, and an optional parameter undefined. */
export function withParams(outer: Params, own: Readonly<Record<string, unknown>> | undefined): Params {
  let params: Record<string, string> | undefined;
  for (const name in own) {
    const value = own[name];
    if (value === undefined) continue;
    (params ??= { ...outer })[name] = Array.isArray(value) ? value.join('/') : (value as string);
  }
  return params ?? outer;
}
