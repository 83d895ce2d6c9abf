import type { App, RouteDescription } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { lacksValue, requestsTaking } from './examples.js';
import { APP, badOption, PATH } from './options.js';
import { remainderOf } from './prefix.js';
import { fileWithGuards } from './project.js';
import { CALLER, type TestRequest } from './request.js';
import { send, type TestResult } from './send.js';

/** Which routes `assertRefused` tries, and as whom. */
export interface RefusedOptions extends Pick<TestRequest, 'as' | 'adapterKeys'> {
  /** A prefix such as "/admin". Default: every route. */
  readonly under?: string;
  /** Sent with every request: real credentials, say, in place of `as`. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Routes that this caller may use, as `sluice routes` writes them: "GET /admin/login". */
  readonly except?: readonly string[];
  /** Values for variables, by name. Default: ones that fit the template. */
  readonly params?: Readonly<Record<string, string>>;
  /** Default: a new one for each request. */
  readonly remoteAddress?: string;
  /** Says that this app's host has no `guard`, although the package imports one. */
  readonly noGuards?: boolean;
}

const OPTIONS = {
  app: APP,
  under: PATH,
  as: CALLER,
  headers: is.object,
  except: is.listOf(is.string),
  params: is.object,
  remoteAddress: is.string,
  adapterKeys: is.list,
  noGuards: is.boolean,
};

const nameOf = ({ method, path }: RouteDescription): string => `${method} ${path}`;

/**
 * Tries every route and method under a prefix, and rejects, naming the routes, unless a guard refused each request. A
 * refusal by any other filter fails too, for it says nothing of the guard. It also tries what is left to a host.
 * Requests come over HTTPS and each from a new address, so that `requireHttps` and a rate limit let them reach the
 * guard. Resolves to the routes that were tried.
 *
 * It cannot see a host's `guard`s, so it rejects for a host's paths where the test's package, or the working
 * directory's, imports `guard`.
 *
 * @example
 * await assertRefused(app, { under: '/admin' }); // a stranger
 * await assertRefused(app, { under: '/admin', as: { name: 'ada', roles: ['member'] } });
 */
export async function assertRefused(app: App, options: RefusedOptions = {}): Promise<string[]> {
  checkOptions('assertRefused', { ...options, app }, OPTIONS);
  const { under = '/', except = [], params = {}, headers, noGuards, ...sender } = options;
  const candidates = app.describe().routes.flatMap((route) => {
    const remainder = remainderOf(route.path, under);
    return remainder === undefined
      ? []
      : [{ route, remainder, requests: requestsTaking(app, route, remainder, params) }];
  });
  const stray = except.find((name) => !candidates.some(({ route }) => nameOf(route) === name));
  if (stray !== undefined) throw badOption('assertRefused', `"${stray}" in except names no route under ${under}.`);
  const asked = candidates.filter(({ route }) => !except.includes(nameOf(route)));
  const reachesHost = asked.some(({ route, requests }) => route.answeredBy === 'host' && requests.length > 0);
  if (reachesHost && !noGuards) await assertNoGuards(callingFiles());

  const tried: string[] = [];
  const faults: string[] = [];
  let sent = 0;
  for (const { route, remainder, requests } of asked) {
    if (requests.length > 0) tried.push(nameOf(route));
    else if (mustBeReached(route, under) || lacksValue(remainder, params))
      faults.push(`${nameOf(route)}: no request was found that takes it. Give params that fit.`);
    for (const request of requests) {
      // Over HTTPS and each from its own address, so that neither requireHttps nor a rate limit answers first.
      const usual = { secure: true, remoteAddress: addressOf(sent++) };
      const result = await send(app, {
        ...usual,
        ...request,
        ...sender,
        headers: { ...request.headers, ...headers },
        maxChunks: 0,
      });
      const fault = faultIn(result, route, sender.as !== undefined);
      if (fault === undefined) continue;
      faults.push(`${nameOf(route)}: ${request.method} ${request.path} ${fault}`);
      break;
    }
  }
  if (faults.length > 0) {
    const caller = sender.as?.name ?? (headers === undefined ? 'a stranger' : 'this caller');
    throw new Error(
      `Under ${under}, no guard was seen to refuse ${caller} on:\n${faults.map((fault) => `  ${fault}`).join('\n')}`,
    );
  }
  if (tried.length === 0) throw badOption('assertRefused', `no route answers under ${under}. Check it.`);
  return tried;
}

/** A workspace's tests may be run from its root, so the working directory does not tell their package. */
function callingFiles(): string[] {
  const holder = { stack: '' };
  Error.captureStackTrace(holder, assertRefused);
  const frames = holder.stack.matchAll(/^\s*at (?:async )?(?:.*? \((.+):\d+:\d+\)|(.+):\d+:\d+)$/gm);
  return [...frames]
    .flatMap(([, named, bare]) => named ?? bare ?? [])
    .filter((file) => !/^node:|node_modules/.test(file));
}

async function assertNoGuards(callers: readonly string[]): Promise<void> {
  const file = await fileWithGuards('.', ...callers);
  if (file === undefined) return;
  throw badOption(
    'assertRefused',
    `${file} imports guard, and a guard in the host can open a path that this app closes. ` +
      "Check the host's routes with sluice scan or sluice check. If this app's host has no guard, give noGuards: true.",
  );
}

/** One that starts outside the prefix may not fit it, and declared routes may take all that is left to a host. */
function mustBeReached(route: RouteDescription, under: string): boolean {
  return route.declared && `${route.path}/`.startsWith(under.replace(/\/?$/, '/'));
}

function faultIn(
  { refusedBy, status, handled, steps }: TestResult,
  route: RouteDescription,
  isSignedIn: boolean,
): string | undefined {
  if (handled) return `reached the ${route.answeredBy}.`;
  if (refusedBy === undefined) {
    const answerer = steps.find(({ result }) => result === 'aborted')?.name;
    return `got ${status}${answerer === undefined ? '' : ` from ${answerer}`}, and no filter refused it.`;
  }
  if (!route.filters.some(({ name, guards }) => guards && name === refusedBy)) {
    return `got ${status} from ${refusedBy}, which is no guard of this route.`;
  }
  if (status >= 500) return `got ${status}: ${refusedBy} failed before it had decided.`;
  if (status === 401 && isSignedIn) {
    return `got 401: ${refusedBy} took the caller for a stranger. Give headers with real credentials in place of as.`;
  }
  return undefined;
}

/** In the range that RFC 2544 keeps for tests. */
function addressOf(index: number): string {
  return `198.${18 + ((index >> 16) & 1)}.${(index >> 8) & 255}.${index & 255}`;
}
