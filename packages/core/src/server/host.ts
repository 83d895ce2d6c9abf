import { bodyOf } from '../body/whole.js';
import type { RoutePlan } from '../build/plan.js';
import { relay } from '../chain/answer.js';
import { isFetched, isResponse } from '../http/fetched.js';
import { listOf } from '../http/headers.js';
import { ByteSource, ignore, isStream } from '../http/streams.js';
import type { HostRequest } from '../api/adapter.js';
import type { RequestBody, RequestView } from '../api/contexts.js';
import type { HostResponse } from '../api/host-response.js';
import { Misuse } from '../api/problems.js';
import { andThen, type MaybePromise } from '../api/promise.js';
import type { Reply } from '../api/reply.js';
import type { MediaRoute } from '../routing/negotiate.js';
import { pinTypes } from '../host/pinned-types.js';
import type { Match, Router } from '../routing/router.js';
import type { Body } from './body.js';
import { RequestContext } from './context.js';
import type { Rematch } from './host-match.js';
import { hasStricterMethod, methodChecker } from './method-check.js';
import { methodsInBody, methodsInHead } from '../host/method-overrides.js';
import type { ServerRequest } from './request.js';

const NO_NAMES: readonly string[] = Object.freeze([]);

export interface HostControls {
  readonly outlastsClient: boolean;
  assertHandlerMayRun(): void;
  /** A reader of its own, for `Incoming.copyBody`. */
  copyOfBody(): RequestBody;
  closeAtEnd(stream: AsyncIterable<unknown>): ByteSource;
  /** Runs what a second route is owed, and then asks the host again. */
  runRematch(rematch: Rematch): Promise<Reply>;
}

/** The handler of every route that the host answers. The exchange skips it where it can do without a promise. */
export function hostHandler(context: unknown): MaybePromise<Reply> {
  return RequestContext.controlsOf(context).askHost();
}

/** The mapper that `passOn` stands for. */
export function hostMapper(error: unknown, context: unknown): MaybePromise<Reply> {
  return RequestContext.controlsOf(context).handToHost(error as Error);
}

/** In place of the host's head: it has gone on to another route. */
class Diverted {
  readonly reply: Promise<Reply>;

  constructor(reply: Promise<Reply>) {
    this.reply = reply;
    // Nobody waits for it if the first route has been given up.
    reply.catch(ignore);
  }
}

/** Passes one request on to the host server, and takes its response back. */
export class HostCall {
  readonly #request: ServerRequest;
  readonly #context: RequestView;
  readonly #controls: HostControls;
  #reply: Reply | undefined = undefined;
  /** Ends the wait for the host's head early, when the host has gone on to another route. */
  divert: ((rematch: Rematch) => void) | undefined = undefined;

  constructor(request: ServerRequest, context: RequestView, controls: HostControls) {
    this.#request = request;
    this.#context = context;
    this.#controls = controls;
  }

  /** Undefined until the host has answered. */
  get reply(): Reply | undefined {
    return this.#reply;
  }

  /** `body` is undefined if no filter has asked for it. */
  ask(body: Body | undefined): MaybePromise<Reply> {
    const head = andThen(this.prepare(body), (passed) => {
      this.#controls.assertHandlerMayRun();
      return this.#headOf(passed);
    });
    return andThen(head, (given) => (given instanceof Diverted ? given.reply : this.receive(given)));
  }

  /** The answer of the host's own error handler. */
  handOver(refusal: Error): MaybePromise<Reply> {
    const head = this.#headOf({ ...this.#passed(undefined, undefined), refusal });
    return andThen(head, (given) => this.receive(given as HostResponse));
  }

  /** The request for a host that is yet to choose its route. No method is checked before the chain has run. */
  prepareRouting(body: Body | undefined): MaybePromise<HostRequest> {
    return andThen(body?.forHost(), (bytes) => this.#passed(bytes, undefined));
  }

  /** Throws the refusal of a request that the host could take for one with a stricter policy. */
  prepare(body: Body | undefined): MaybePromise<HostRequest> {
    const request = this.#request;
    const context = this.#context;
    const checkMethod = methodChecker(request);
    let wire: Promise<HostRequest['body']> | undefined;
    if (checkMethod !== undefined) {
      methodsInHead(context).forEach(checkMethod);
      if (!request.incoming.checksMethod && request.hasBody()) wire = this.#searchBody(body, checkMethod);
    }
    wire ??= body?.forHost();
    return wire === undefined
      ? this.#passed(undefined, checkMethod)
      : wire.then((bytes) => this.#passed(bytes, checkMethod));
  }

  /** Resolves with the bytes for the host, if they were taken from the adapter. */
  #searchBody(body: Body | undefined, checkMethod: (method: string) => void): Promise<HostRequest['body']> | undefined {
    const request = this.#request;
    const context = this.#context;
    const { waiver, method, headers } = request;
    const isEnforced = waiver === undefined || hasStricterMethod(request, request.plans.enforced.lenient, undefined);
    // A search that is only for a report must leave the host its body, however large that is.
    const isCopy = !isEnforced && request.incoming.copyBody !== undefined && body?.forHost() === undefined;
    const report = (refusal: unknown): string[] => {
      if (isEnforced || context.signal.aborted) throw refusal;
      waiver.report(refusal);
      return [];
    };
    return methodsInBody({ method, headers, body: isCopy ? this.#controls.copyOfBody() : context.body })
      ?.catch(report)
      .then((methods) => {
        methods.forEach(checkMethod);
        return isCopy ? undefined : context.body.raw();
      });
  }

  #passed(body: HostRequest['body'], checkMethod: HostRequest['checkMethod']): HostRequest {
    const request = this.#request;
    const { path, search } = request.malformed ?? request.kept?.target ?? request.target;
    const { waiver } = request;
    return {
      method: request.method,
      target: path + search,
      headers: headersForHost(request),
      setByFilters: request.headers.written ?? NO_NAMES,
      body,
      context: this.#context,
      outlastsClient: this.#controls.outlastsClient,
      checkMethod,
      waive: waiver && ((refusal) => waiver.waiveAnywhere(refusal)),
    };
  }

  #headOf(passed: HostRequest): MaybePromise<HostResponse | Diverted> {
    const { incoming } = this.#request;
    if (incoming.startHost === undefined && incoming.hostRouter === undefined) {
      if (incoming.passOn !== undefined) return incoming.passOn(passed);
      throw new Misuse('The app has host: true, but its adapter has no host to pass on to.');
    }
    return new Promise((resolve, reject) => {
      // Begun at once, so that the host goes on in its own async context.
      const divert = (rematch: Rematch): void => resolve(new Diverted(this.#controls.runRematch(rematch)));
      this.divert = divert;
      if (incoming.startHost === undefined)
        return void Promise.resolve(incoming.passOn?.(passed) as HostResponse).then(resolve, reject);
      // Many hosts never answer once the client has left.
      this.#context.signal.addEventListener('abort', () =>
        reject(new DOMException("The host's response is no longer wanted.", 'AbortError')),
      );
      incoming.startHost?.(passed, (head) => void resolve(head));
    });
  }

  /** The host's response as a Reply, whose body fails for its reader if it ends short of its Content-Length (R52). */
  receive(original: HostResponse): Reply {
    const { incoming } = this.#request;
    // Most of a fetch host's bodies are all there, and a runtime sends those far more quickly than a stream.
    // What it gives for HEAD may not be that of GET.
    const isMade = isResponse(original) && !isFetched(original) && incoming.method !== 'HEAD';
    const body = isMade ? bodyOf(original) : original.body;
    // Filters may rely on a Response's body being a web stream.
    const entity = isStream(body) && incoming.startHost !== undefined ? new ByteSource(body) : body;
    const reply = relay(original, entity, !isResponse(original));
    if (isStream(entity) && incoming.method !== 'HEAD') {
      const source = this.#controls.closeAtEnd(entity);
      for (const line of reply.headers) if (line[0] === 'content-length') source.expect(Number(line[1]));
    }
    return (this.#reply = reply);
  }
}

function headersForHost(request: ServerRequest): HostRequest['headers'] {
  const { headers } = request;
  const { siblings, fallback } = request.match as Match<RoutePlan>;
  const hasRivals = siblings.length > 1 || fallback !== undefined;
  let pinned = hasRivals ? request.ask((router) => pinnedHeaders(request, router)) : undefined;
  // For the sake of a report, the host is shown no other headers than were sent.
  if (pinned !== undefined && request.waiver !== undefined)
    pinned = pinnedHeaders(request, request.plans.enforced.lenient);
  return pinned ?? (headers.changed ? [...headers] : undefined);
}

/** Undefined if no other media type has a stricter policy (R55). */
function pinnedHeaders(request: ServerRequest, { hostReadings }: Router<RoutePlan>): HostRequest['headers'] {
  const { route, type, siblings, fallback } = request.match as Match<RoutePlan>;
  const stricter: MediaRoute[] = siblings.filter((other) => hostReadings.hasPolicyBeyond(other, route));
  // The types that a route does not list are refused, but the host may serve them under the area's policy.
  if (fallback !== undefined && hostReadings.hasPolicyBeyond(fallback, route))
    stricter.push({ produces: [], consumes: request.hasBody() ? [] : route.consumes });
  if (stricter.length === 0) return undefined;
  // A copy, for the way out must still see what the client sent.
  const pinned = listOf([...request.headers]);
  pinTypes(pinned, route, type, stricter);
  return [...pinned];
}
