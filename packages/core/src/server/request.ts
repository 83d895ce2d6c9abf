import type { Plan, Plans, RoutePlan } from '../build/plan.js';
import { readCookies } from '../http/cookies.js';
import { refusal } from '../http/error.js';
import { HeaderList, RequestHeaders, TOKEN } from '../http/headers.js';
import {
  checkedHost,
  malformedTarget,
  parseTarget,
  parseWrittenTarget,
  refusedTarget,
  type Target,
  WHOLE_SERVER,
} from '../http/path.js';
import type { Incoming } from '../api/adapter.js';
import type { Forwarded, PathOptions, WouldRefuse } from '../api/contexts.js';
import { isFromAdapter, type Key, type KeyValues, readKey, writeKey } from '../api/key.js';
import { Misuse } from '../api/problems.js';
import { isUpgrade, type Match, type Miss, type Params, type Router } from '../routing/router.js';
import { checkKept, type KeptTarget, strictestPath } from './kept-target.js';
import { Waiver } from './waiver.js';

/** HTTP/2 lets "delete" through, which no route's policy covers and many hosts take for DELETE. */
const METHOD = /^[A-Z\d!#$%&'*+.^_`|~-]+$/;
const NONE: readonly WouldRefuse[] = Object.freeze([]);

/** What is known of one request: what came in, what filters have made of it, and its route. Only its methods change it. */
export class ServerRequest {
  readonly plans: Plans;
  readonly incoming: Incoming;
  readonly headers: RequestHeaders;
  readonly startedAt: number;
  #method: string;
  #target: Target = WHOLE_SERVER;
  #kept: KeptTarget | undefined = undefined;
  #malformed: Target | undefined = undefined;
  #host = 'localhost';
  #forwarded: Forwarded | undefined = undefined;
  #match: Match<RoutePlan> | undefined = undefined;
  #plan: Plan;
  #params: Params | undefined = undefined;
  #wouldRefuse: readonly WouldRefuse[] = NONE;
  #waiver: Waiver | undefined;

  // Each of these is made on first use.
  #query: { search: string; parsed: URLSearchParams } | undefined = undefined;
  #cookies: { header: string | undefined; parsed: ReadonlyMap<string, string> } | undefined = undefined;
  #values: KeyValues | undefined = undefined;
  #responseHeaders: HeaderList | undefined = undefined;

  constructor(plans: Plans, incoming: Incoming) {
    this.plans = plans;
    this.incoming = incoming;
    this.headers = new RequestHeaders(incoming.headers);
    this.startedAt = plans.completes ? performance.now() : 0;
    this.#method = incoming.method;
    this.#plan = plans.unmatched;
    this.#waiver = plans.enforced.isPartial ? new Waiver(this, plans.enforced) : undefined;
  }

  // ── What came in ──

  /** Returns the error of a bad method, target or Host, and leaves a path that is safe to log. */
  readTarget(): Error | undefined {
    const { target, headers } = this.incoming;
    const { limits } = this.#plan;
    try {
      if (target !== '*' || this.#method !== 'OPTIONS') this.#target = this.#parse(target);
      const host = checkedHost(headers.get('host') ?? this.#target.authority ?? this.#host);
      this.#host = this.#target.authority ?? host;
      if (this.#method !== 'GET' && !METHOD.test(this.#method))
        throw refusal(400, 'The method is no HTTP method. Send it in upper case.');
      return undefined;
    } catch (error) {
      if (this.#target === WHOLE_SERVER) this.#target = refusedTarget(target, limits);
      this.#waiver?.withdraw();
      return error as Error;
    }
  }

  #parse(target: string): Target {
    const { limits } = this.#plan;
    try {
      return parseTarget(target, limits);
    } catch (error) {
      const sent = this.#waiver && malformedTarget(target, limits);
      if (sent === undefined || !this.#waiver?.waiveAnywhere(error)) throw error;
      this.#malformed = sent;
      return { ...sent, path: refusedTarget(target, limits).path };
    }
  }

  get method(): string {
    return this.#method;
  }

  get target(): Target {
    return this.#target;
  }

  get kept(): KeptTarget | undefined {
    return this.#kept;
  }

  /** The target as it was sent, if it is malformed and that was only reported. */
  get malformed(): Target | undefined {
    return this.#malformed;
  }

  get query(): URLSearchParams {
    const { search } = this.#target;
    if (this.#query?.search !== search) this.#query = { search, parsed: new URLSearchParams(search) };
    return this.#query.parsed;
  }

  get url(): URL {
    const { path, search } = this.#target;
    const origin = `${this.secure ? 'https' : 'http'}://${this.#forwarded?.host ?? this.#host}`;
    return new URL(origin + (path.startsWith('/') ? path : '/') + search);
  }

  get cookies(): ReadonlyMap<string, string> {
    const header = this.headers.get('cookie');
    if (this.#cookies === undefined || this.#cookies.header !== header)
      this.#cookies = { header, parsed: readCookies(header) };
    return this.#cookies.parsed;
  }

  get secure(): boolean {
    return this.#forwarded?.secure ?? this.incoming.secure;
  }

  get remoteAddress(): string | undefined {
    return this.#forwarded?.remoteAddress ?? this.incoming.remoteAddress;
  }

  hasBody(): boolean {
    return this.incoming.headers.get('content-length') !== '0' && this.incoming.body(false) !== undefined;
  }

  // ── What a preMatch hook may change ──

  setMethod(method: string): void {
    // It is often a client's own words, from an override header.
    if (typeof method !== 'string' || !TOKEN.test(method)) throw refusal(400, 'The method is no HTTP method.');
    const upper = method.toUpperCase();
    if (upper === 'HEAD' && this.plans.host && this.incoming.method !== 'HEAD') {
      throw new Misuse(
        "setMethod('HEAD') cannot work in front of a host: the client would wait for a body that never comes.",
      );
    }
    this.#method = upper;
  }

  setPath(written: string, options: PathOptions | undefined): void {
    const { path, search } = this.#parseRewritten(written);
    if (!options?.keepForHost) this.#malformed = this.#kept = undefined;
    this.#target = {
      path: options?.keepForHost ? this.#keep(path, options) : path,
      search: search === '' ? this.#target.search : search.replace(/^\?$/, ''),
      authority: undefined,
    };
  }

  #parseRewritten(written: string): Target {
    // Stripping "/v1" from "/v1" leaves nothing, which is the root.
    const target = written === '' || written.startsWith('?') ? `/${written}` : written;
    if (!target.startsWith('/')) throw refusal(400, 'The rewritten path does not start with "/".');
    return parseWrittenTarget(target, this.#plan.limits);
  }

  /** Returns the path that routing goes by. */
  #keep(
    path: string,
    { otherReadings = [], alsoAs = [], formerPaths = [], formerPathsAreRouted }: PathOptions,
  ): string {
    const earlier = this.#kept;
    const canonical = (other: string): string => this.#parseRewritten(other).path;
    const former = formerPaths.map(canonical);
    const kept: KeptTarget = {
      target: earlier?.target ?? this.#target,
      otherReadings: [...(earlier?.otherReadings ?? []), ...otherReadings],
      alsoAs: [...(earlier?.alsoAs ?? []), ...alsoAs.map(canonical)],
      formerPaths: [...(earlier?.formerPaths ?? []), ...former],
      routed: [...(earlier?.routed ?? []), ...(formerPathsAreRouted ? former : [])],
    };
    const strictest = this.plans.host ? strictestPath(this.plans.router, this.#method, path, kept) : path;
    this.#kept = strictest === path ? kept : { ...kept, alsoAs: [...kept.alsoAs, path] };
    return strictest;
  }

  setForwarded({ secure, host, remoteAddress }: Forwarded): void {
    const earlier = this.#forwarded;
    this.#forwarded = {
      secure: secure ?? earlier?.secure,
      host: host === undefined ? earlier?.host : checkedHost(host),
      remoteAddress: remoteAddress ?? earlier?.remoteAddress,
    };
  }

  // ── Its route ──

  /** Matches it, and takes on the route's plan. Throws the 400, 406 or 415 that matching finds. */
  findRoute(): Match<RoutePlan> | Miss {
    const match = this.#waiver === undefined ? this.#matchBy(this.plans.router) : this.#matchOrWaive(this.#waiver);
    if (match.route === undefined) return match;
    this.#match = match;
    this.#plan = match.route;
    this.#params = match.params;
    if (match.varies) this.responseHeaders.append('vary', 'Accept');
    return match;
  }

  #matchBy(router: Router<RoutePlan>): Match<RoutePlan> | Miss {
    const match = router.match(this.#method, this.#target.path, this, this.#isRoutedByHost);
    if (this.#kept === undefined || !match.route?.passesOn) return match;
    checkKept(router, this.#method, this.#target.path, match, this.#kept, isUpgrade(this));
    return match;
  }

  #matchOrWaive(waiver: Waiver): Match<RoutePlan> | Miss {
    if (this.#malformed !== undefined) return this.plans.router.matchAnything();
    return waiver.match((router) => this.#matchBy(router));
  }

  get #isRoutedByHost(): boolean {
    return this.incoming.hostRouter !== undefined;
  }

  /** R50 for a part of the host that has no router to ask. */
  refuseOtherMethod(method: string, path: string): void {
    if (!this.plans.router.hasPassOns) return;
    this.ask((router) => {
      const match = router.match(method, path, this);
      if (match.route === undefined) throw match.error ?? refusal(405, undefined, { allow: match.allow as string });
    });
  }

  /** Asks the router something that it may refuse. The refusal is only reported if it protects nothing enforced. */
  ask<T>(question: (router: Router<RoutePlan>) => T): T {
    return this.#waiver === undefined ? question(this.plans.router) : this.#waiver.ask(question);
  }

  /** Undefined where every refusal is carried out, as in an app with no report-only filter. */
  get waiver(): Waiver | undefined {
    return this.#waiver;
  }

  /** From now on every refusal is carried out. Throws the one that was only reported. */
  endWaiver(): void {
    const reported = this.#waiver?.withdraw();
    this.#waiver = undefined;
    if (reported !== undefined) throw reported.error ?? refusal(405);
  }

  /** Takes on the plan of the host's own route. `match` stays the app's route for the request as it was sent. */
  take({ plan, params }: { readonly plan: RoutePlan; readonly params: Params }): void {
    this.#plan = plan;
    this.#params = params;
  }

  get params(): Params {
    return this.#params ?? {};
  }

  get match(): Match<RoutePlan> | undefined {
    return this.#match;
  }

  /** The route's, or else the one for requests that have none. */
  get plan(): Plan {
    return this.#plan;
  }

  /** The routes that its path would take with `method`, media types aside. */
  routesFor(method: string): readonly RoutePlan[] {
    if (this.#malformed !== undefined) return [this.plans.router.rootFallback];
    const router = this.#waiver === undefined ? this.plans.router : this.plans.enforced.lenient;
    const routes = router.peek(method, this.#target.path, this.#isRoutedByHost);
    const { path } = this.#kept?.target ?? this.#target;
    const inHost = routes[0]?.passesOn && this.incoming.hostRouter?.peek(method, path, this.headers.get('host') ?? '');
    return inHost ? routes.map((own) => this.plans.inHost.planFor(inHost.route, own, undefined)) : routes;
  }

  // ── What filters leave on it ──

  get<T>(key: Key<T>): T | undefined {
    const value = readKey(this.#values, key);
    return value === undefined && isFromAdapter(key) ? this.incoming.lookup?.(key) : value;
  }

  set<T>(key: Key<T>, value: T): void {
    this.#values = writeKey(this.#values, key, value);
  }

  get responseHeaders(): HeaderList {
    return (this.#responseHeaders ??= new HeaderList([]));
  }

  /** A copy of `responseHeaders`, for one response to start from. */
  newResponseHeaders(): HeaderList {
    return new HeaderList(this.#responseHeaders === undefined ? [] : this.#responseHeaders.flat.slice());
  }

  get wouldRefuse(): readonly WouldRefuse[] {
    return this.#wouldRefuse;
  }

  /** Adds what a report-only hook would have done, in place of what the same call did `earlier` (R12). */
  recordRefusal(refused: WouldRefuse | undefined, earlier: WouldRefuse | undefined): void {
    this.#wouldRefuse = this.#wouldRefuse.filter((each) => each !== earlier).concat(refused ?? []);
  }
}
