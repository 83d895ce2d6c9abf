import type { App, HostMatch, HostRequest, HostRouter } from '@sluice/core';
import { withoutQuery } from '../paths/host-path.js';
import type { Host, Params, Stop } from './framework.js';
import { tellsMethodsApart } from './listing.js';
import type { Place } from './place.js';
import type { Guard } from './rules.js';
import type { Scope } from './scope.js';
import type { SkippedGuards } from './skipped.js';
import { otherSpellingsOf } from './spellings.js';
import { type Step, stepAt, withGuardParams } from './step.js';
import { ANYTHING, NO_PARAMS } from './stops.js';
import { dueAt, ownersOf, type Situation, warnIfAheadOfSession } from './timing.js';
import { Way } from './way.js';

/** Where the host waits. One of these is called, unless something else answers the request first. */
export interface Gate {
  proceed(): void;
  /** Run the `headers` middleware, and then give the refusal to the host's error handler. */
  handOver(headers: readonly unknown[], refusal: Error): void;
  /** Sluice answers. Run the `headers` middleware, and then call `send`, which on a fetch host gives the Response. */
  refuse(headers: readonly unknown[], send: () => unknown): void;
}

/** What a passage needs of its host and its app. */
export interface Surroundings {
  readonly app: App;
  readonly host: Host;
  readonly root: Scope;
  readonly skipped: SkippedGuards;
  readonly hasRules: boolean;
  checkOnce(): void;
  routeFor(method: string, path: string): Place | undefined;
  placeFor(method: string, path: string, hostName: string): Place | undefined;
  mayOpen(path: string): boolean;
  behindLooseGuards(place: Place, path: string): Place;
  shadowedBy(place: Place, path: string): number[] | undefined;
}

const PASSAGE: unique symbol = Symbol.for('sluice.passage');
/** The most that the answer to a preflight can say and still need no chain: "OK". */
const MAX_PREFLIGHT_BYTES = 2;
const NONE: readonly unknown[] = [];

/**
 * The passage of the request that a host was given: Node's request, or a fetch `Request`.
 *
 * @example
 * createServer((request, response) => response.end(passageOf(request)?.route?.path));
 */
export function passageOf(request: object): Passage | undefined {
  return (request as { [PASSAGE]?: Passage })[PASSAGE];
}

/**
 * One request on its way through a host. The framework's code tells it of each stop before that runs, and the adapter
 * tells it what the engine has decided.
 */
export class Passage implements HostRouter, Situation {
  readonly guarded: Surroundings;
  /** The framework's code keeps these four up to date. This is what the host's handlers get. */
  context: unknown = undefined;
  scope: Scope;
  params: Params = NO_PARAMS;
  /** For its own use. */
  position: unknown = undefined;
  /** The last route that the request came to. */
  route: Place | undefined = undefined;
  /** These two are set by `begin`. */
  hasBody = false;
  #passed = undefined as unknown as HostRequest;
  #onMatch: (match: HostMatch) => boolean = undefined as never;
  /** What would be answering if the host answered now. */
  #at: Step | undefined = undefined;
  /** See `leaveUnless`. */
  #unanswered: { readonly isRoutes: (status: number) => boolean; readonly instead: Step } | undefined = undefined;
  /** The last stop that the request came to, of any kind. */
  #after: Stop | undefined = undefined;
  /** Whose chain has run or is running, and for which request. */
  #judged: Step | undefined = undefined;
  #match: HostMatch | undefined = undefined;
  #way: { readonly found: Way; readonly method: string; readonly path: string } | undefined = undefined;
  #gate: Gate | undefined = undefined;
  /** `closed`: the request is answered, and nothing more of the host may run. */
  #state: 'running' | 'judging' | 'handed over' | 'closed' = 'running';
  #refusal: Error | undefined = undefined;
  /** Those whose chains the host's answer has yet to pass. */
  #owed: Step[] | undefined = undefined;
  /** The parameters of the mounted guards that have any. */
  #ofGuards: Map<Stop, Params> | undefined = undefined;
  /** Of the routers that it has entered. */
  #inRouters: SkippedGuards[] | undefined = undefined;
  /** The inherited guards that the framework has called, and that a nearer rule may have lifted. */
  #lifted: Guard[] | undefined = undefined;
  /** Where the host has gone on to while an answer that it had begun was being judged. */
  #late: { readonly step: Step; readonly gate: Gate } | undefined = undefined;
  /** Set once the request has its answer. It stands in for one at a gate that is never going to open. */
  #standIn: (() => unknown) | undefined = undefined;

  constructor(guarded: Surroundings) {
    this.guarded = guarded;
    this.scope = guarded.root;
  }

  // ── What the engine asks ──

  get hasRules(): boolean {
    return this.guarded.hasRules;
  }

  get isWaiting(): boolean {
    return this.#gate !== undefined;
  }

  peek(method: string, path: string, hostName: string): HostMatch | undefined {
    const route = this.hasRules ? this.guarded.placeFor(method, path, hostName) : undefined;
    return route && { route, method, path, params: NO_PARAMS, tellsMethodsApart: true };
  }

  // ── What the adapter calls ──

  /** Before the host gets `request`. Throws the ConfigError of the host's rules. */
  begin(request: object, passed: HostRequest, hasBody: boolean, onMatch: (match: HostMatch) => boolean): void {
    this.guarded.checkOnce();
    this.follow(request);
    this.#passed = passed;
    this.hasBody = hasBody;
    this.#onMatch = onMatch;
  }

  /** The template of the host's route, for logs. */
  get template(): string | undefined {
    return this.context !== undefined && this.#host.templateOf ? this.#host.templateOf(this.context) : this.route?.path;
  }

  /** Whether a chain has begun and has not passed. */
  get isJudging(): boolean {
    return this.#state === 'judging';
  }

  /** False while the host waits for a chain, and once Sluice has answered in its place. */
  get isAtWork(): boolean {
    return this.#state === 'running' || this.#state === 'handed over';
  }

  /** For a request that takes the place of the first. */
  follow(request: object): void {
    (request as { [PASSAGE]?: Passage })[PASSAGE] = this;
  }

  /**
   * For a server with other listeners than the host's. Whether this request is so surely the host's that it can be
   * given to them with no chain run. socket.io's requests all name a transport.
   */
  get isForHost(): boolean {
    if (!(this.hasRules || this.needsContext) || this.#passed.context.query.has('transport')) return false;
    const asked = this.isPreflight ? this.askedRoute : undefined;
    const route = asked ?? this.guarded.routeFor(this.#method, this.#path);
    return route?.isEverywhere === false || (this.isSafe && this.guarded.mayOpen(this.#path));
  }

  /** Runs a chain before the host gets the request, for something else than its router may take it. */
  judgeFirst(isUpgrade: boolean): void {
    // Only Fastify gives upgrades to its routes. A guard that restricts may read a parameter, so it waits for its route.
    const isRouted = isUpgrade && this.hasRules && this.#host.ranksRoutes;
    const route = isRouted ? this.guarded.routeFor(this.#method, this.#path) : undefined;
    const isFirst = route !== undefined && (route.isLiteral ? route.rules.length > 0 : route.isOpen);
    this.#judge(isFirst ? { place: route, params: NO_PARAMS } : this.#anything, undefined);
  }

  /** The chain has passed, or `refusal` is left to the host. False if the host was not waiting, for it has answered. */
  resume(refusal: Error | undefined): boolean {
    const gate = this.#gate;
    this.#gate = undefined;
    this.#refusal = refusal;
    if (this.#state === 'judging') this.#state = refusal === undefined ? 'running' : 'handed over';
    if (refusal === undefined) gate?.proceed();
    else gate?.handOver(this.#headersLeft, refusal);
    return gate !== undefined;
  }

  /** Sluice answers in place of a host that `isWaiting`. */
  refuse(send: () => unknown): void {
    const gate = this.#gate;
    this.#gate = undefined;
    this.#state = 'closed';
    gate?.refuse(this.#headersLeft, send);
  }

  /** The request has its answer. The host's middleware must still unwind, or it would never free what it holds. */
  answered(standIn: () => unknown): void {
    this.#standIn = standIn;
    const late = this.#late;
    this.#late = undefined;
    late?.gate.refuse(NONE, standIn);
  }

  /** The `headers` middleware that a refusal has come too early for. A CORS middleware would answer an OPTIONS itself. */
  get #headersLeft(): readonly unknown[] {
    if (this.context === undefined || this.#at?.place.isRoute || this.#method === 'OPTIONS') return NONE;
    this.#way = undefined;
    return this.way.headers;
  }

  /**
   * The host has begun to answer. False if the answer must wait for a chain: ask again when that has passed. `bytes`
   * gives the length of the body, if it is known.
   */
  mayAnswer(status: number, bytes: () => number | undefined): boolean {
    if (!this.#hasPassedOwners(status, bytes)) return false;
    const late = this.#late;
    this.#late = undefined;
    if (late !== undefined) queueMicrotask(() => this.waitFor(late.step, late.gate));
    return true;
  }

  #hasPassedOwners(status: number, bytes: () => number | undefined): boolean {
    if (this.#state === 'handed over' || this.#state === 'closed') return true;
    if (this.#state === 'judging') {
      // Something else in the host has answered meanwhile, such as a timer. The route must not run after that.
      this.#gate = undefined;
      this.#owed = [];
      return false;
    }
    if (this.#unanswered?.isRoutes(status) === false) this.#at = this.#unanswered.instead;
    if (this.#judged !== undefined && (this.#at === undefined || this.#at.place === this.#judged.place)) return true;
    if (!this.isJudged && this.isPreflight && (bytes() ?? Infinity) <= MAX_PREFLIGHT_BYTES) {
      this.#state = 'closed';
      return this.#onMatch({ ...this.#matchFor(this.#anything), isPreflight: true });
    }
    this.#owed ??= this.#ownersOf(status);
    for (let step = this.#owed.shift(); step !== undefined; step = this.#owed.shift())
      if (step.place !== this.#judged?.place && !this.#judge(step, undefined)) return false;
    return true;
  }

  #ownersOf(status: number): Step[] {
    const at = this.#at ?? this.#anything;
    if (this.isJudged && !this.hasRules) return [];
    return at.place.isRoute || this.context === undefined ? [at] : ownersOf(at, status, this);
  }

  // ── What the framework's code calls ──

  /** `params` are those of the guard's mount. */
  passGuard(stop: Stop, params: Params = NO_PARAMS, paths?: Stop['paths']): void {
    this.#ofGuards = withGuardParams(this.#ofGuards, stop, params);
    this.scope = this.scope.behind(stop, paths);
    this.#after = stop;
  }

  /** The request has come into a router with these stops, and `scope` is that inside it. */
  enterRouter(stops: readonly Stop[]): void {
    (this.#inRouters ??= []).push(this.guarded.skipped.inRouter(stops, this.scope));
  }

  placeOf(stop: Stop, paths?: Stop['paths']): Place {
    let place = this.#behind(this.guarded.skipped, this.scope.place(stop, paths));
    if (this.#inRouters !== undefined) for (const skipped of this.#inRouters) place = this.#behind(skipped, place);
    if (place.isRoute || !this.hasRules || otherSpellingsOf(this.#passed.context.path)?.length === 0) return place;
    return this.guarded.behindLooseGuards(place, this.#path);
  }

  #behind(skipped: SkippedGuards, place: Place): Place {
    return skipped.of(place).length === 0 ? place : skipped.behind(place, this.#method, this.#path);
  }

  /** The request has come to a route or a middleware. Returns what must be judged first, by `waitFor`. */
  reach(place: Place, params: Params): Step | undefined {
    const step = stepAt(place, params, this.#ofGuards);
    if (this.#state !== 'running') return step;
    const { role } = place.stop;
    if (place.isRoute) this.route = place;
    this.#lifted = this.#unanswered = undefined;
    if (role !== 'headers') this.#at = step;
    this.#after = place.stop;
    if (place.isRoute || place.isOpen || role === 'session') this.#way = undefined;
    if (place.isRoute) return this.#unlessPassed(step);
    // With no guard on either, they have one chain, unless a rewrite has led into another area.
    const isBare = this.#judged?.place.rules.length === 0 && !this.#hasMoved;
    if (isBare && !this.hasRules && place.rules.length === 0) return undefined;
    const due = dueAt(step, this);
    if (due !== undefined && !this.isJudged && this.needsContext)
      warnIfAheadOfSession(place, due, this, this.#passed.context);
    return isBare && due?.place.rules.length === 0 && !due.place.isRoute ? undefined : this.#unlessPassed(due);
  }

  /** For code that runs just before the next route or middleware, when that is not known yet. */
  reachNext(): Step | undefined {
    const step = this.way.route ?? { place: this.scope.place(ANYTHING), params: this.params };
    return this.#state === 'running' ? this.#unlessPassed(step) : step;
  }

  /** What a guard has opened has passed the request on, so it is not the one that answers. */
  leave(): void {
    this.#at = { place: this.scope.place(ANYTHING), params: this.params };
  }

  /** A route has ended with no answer. `isRoutes` says which later one is still its own, as an error page is. */
  leaveUnless(isRoutes: (status: number) => boolean): void {
    this.#unanswered = { isRoutes, instead: { place: this.scope.place(ANYTHING), params: this.params } };
  }

  /** The request has come to a guard's own function. Returns what must be judged first, if nobody had seen that guard. */
  meet(guard: Guard): Step | undefined {
    const at = this.#at ?? this.#anything;
    if (this.#state !== 'running') return at;
    if (this.#after?.guards.includes(guard)) return undefined;
    const isSeen = ({ bindings, filters }: Guard): boolean =>
      guard.bindings.every((each) => bindings.includes(each)) && guard.filters.every((each) => filters.includes(each));
    const place = this.#judged?.place;
    const depth = place?.rules.findIndex(isSeen) ?? -1;
    if (place !== undefined && depth >= 0) {
      if (place.rules.every(({ bindings }, nearer) => nearer >= depth || bindings.length === 0)) return undefined;
      // A nearer rule may have lifted it. Only the framework's own calls pass then, and not one by the app's code.
      const calls = (this.#lifted ??= []).filter((each) => each === guard).length;
      this.#lifted.push(guard);
      if (calls < (place.stop.inherited ?? []).filter(isSeen).length) return undefined;
    }
    return (this.#at = { ...at, place: at.place.with(guard) });
  }

  /** The `headers` middleware that must see a preflight before any chain runs. */
  get preflightHeaders(): readonly unknown[] {
    if (this.isJudged || !this.isPreflight || this.#at?.place.isRoute) return NONE;
    this.#way = undefined;
    return this.way.headers;
  }

  waitFor(step: Step, gate: Gate): void {
    if (this.#state === 'handed over') gate.handOver(NONE, this.#refusal as Error);
    else if (this.#state === 'judging' && !this.isWaiting && this.#standIn === undefined) this.#late = { step, gate };
    else if (this.#state !== 'running') gate.refuse(NONE, this.#standIn ?? (() => undefined));
    else if (this.#judge(step, gate)) gate.proceed();
    else if (this.#standIn !== undefined && this.#gate === gate) {
      this.#gate = undefined;
      gate.refuse(NONE, this.#standIn);
    }
  }

  // ── The situation ──

  get isJudged(): boolean {
    return this.#judged !== undefined;
  }

  get needsContext(): boolean {
    return this.guarded.app.hostRoutes.needsContext;
  }

  get isSafe(): boolean {
    const method = this.#method;
    return method === 'GET' || method === 'HEAD' || method === 'OPTIONS';
  }

  get isPreflight(): boolean {
    const { method, context } = this.#passed;
    return (
      method === 'OPTIONS' && context.headers.has('origin') && context.headers.has('access-control-request-method')
    );
  }

  get askedRoute(): Place | undefined {
    return this.guarded.routeFor(this.#passed.context.headers.get('access-control-request-method') ?? '', this.#path);
  }

  get way(): Way {
    const [method, path] = [this.#method, this.#path];
    if (this.#way?.method !== method || this.#way.path !== path) {
      const stops = this.#host.stopsFor?.(this.context) ?? this.#host.stops();
      this.#way = { found: new Way(stops, this.guarded, method, path, this.context, this.#after), method, path };
    }
    return this.#way.found;
  }

  get #anything(): Step {
    return { place: this.guarded.root.place(ANYTHING), params: NO_PARAMS };
  }

  get #host(): Host<unknown> {
    return this.guarded.host as Host<unknown>;
  }

  get #method(): string {
    return this.context === undefined ? this.#passed.method : this.#host.methodOf(this.context);
  }

  get #path(): string {
    return this.context === undefined ? withoutQuery(this.#passed.target) : this.#host.pathOf(this.context);
  }

  // ── Asking the engine ──

  /** Whether the host has changed the method or the path since the last chain. */
  get #hasMoved(): boolean {
    return this.#match?.method !== this.#method || this.#match.path !== this.#path;
  }

  #unlessPassed(step: Step | undefined): Step | undefined {
    const match = this.#match;
    if (step === undefined || step.place !== match?.route) return step;
    if (this.#hasMoved || step.ambiguous?.length !== match.ambiguous?.length) return step;
    for (const name in step.params) if (step.params[name] !== match.params[name]) return step;
    return undefined;
  }

  /** True if the host need not wait. */
  #judge(step: Step, gate: Gate | undefined): boolean {
    this.#judged = step;
    this.#match = this.#matchFor(step);
    this.#gate = gate;
    this.#state = 'judging';
    if (!this.#onMatch(this.#match)) return false;
    this.#gate = undefined;
    this.#state = 'running';
    return true;
  }

  #matchFor({ place, params, ambiguous }: Step): HostMatch {
    const path = this.#path;
    return {
      route: place,
      method: this.#method,
      path,
      params,
      ambiguous,
      tellsMethodsApart: tellsMethodsApart(place),
      shadowed: this.guarded.shadowedBy(place, path),
    };
  }
}
