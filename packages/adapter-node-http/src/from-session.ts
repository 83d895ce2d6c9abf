import { type IncomingMessage, ServerResponse } from 'node:http';
import {
  asOutage,
  type Filter,
  forgeryCheck,
  type ForgeryOptions,
  HttpError,
  isThenable,
  keepMarkedPrivate,
  type MaybePromise,
  markPrivate,
  type Policy,
  Principal,
  Priorities,
  type RequestContext,
  type RequestView,
  type ResponseContext,
  toPrincipal,
} from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { BeforeHost } from './host/before-host.js';
import { NodeRequest } from './wire/incoming.js';
import { type Method, type Output, wrapOutput } from './intercept/patches.js';

type Middleware = (request: never, response: never, next: (error?: unknown) => void) => unknown;
type Identity = Pick<Principal, 'name'> & Partial<Principal>;
type Wrapped = Omit<Output, 'flushHeaders'>;

/** Settings of `fromSession`. */
interface FromSessionOptions extends ForgeryOptions {
  /** `false` leaves out the `Cache-Control: private, no-store` that a signed-in user's responses get by default. */
  readonly keepPrivate?: boolean;
  /** A name from here is the same person as that name from any issuer or login of the app. */
  readonly sameUsers?: boolean;
}

/** A filter by itself, and an authenticator in `authenticate([…])` of `@sluice/auth`. */
interface SessionFilter extends Filter {
  readonly scheme: string;
  readonly challenge: string;
  readonly authenticate: (request: RequestContext) => Promise<Principal | undefined>;
  readonly describePolicy: () => Policy;
  readonly response?: (request: RequestView, response: ResponseContext) => void;
  readonly nameSource: { readonly owner: string; readonly sameUsers: boolean };
}

/**
 * Makes the user of the host's own login the `Principal`, on upgrades too. It runs the session middleware ahead of the
 * filters, and gives `identify` Node's request as that left it. Keep the middleware in the host as well: it finds the
 * session loaded and reads no store, and the session is saved and its cookie set as before. A failure is a 503,
 * and a change that another origin's page asks for is a 403, or on an open route a stranger's.
 *
 * @example
 * import type { Request } from 'express';
 * const sessions = expressSession({ secret, resave: false, saveUninitialized: false });
 * const login = fromSession([sessions, passport.session()], ({ user }: Request) => user && { name: user.id });
 * protect(host.listen(3000), createApp({ host: true, providers: [authenticate([login]), authorize()] }));
 */
export function fromSession<Req extends IncomingMessage = IncomingMessage>(
  middleware: Middleware | readonly Middleware[],
  identify: (nodeRequest: Req, request: RequestView) => MaybePromise<Identity | undefined | null | false>,
  options: FromSessionOptions = {},
): SessionFilter {
  const someMiddleware = {
    wanted: 'a middleware, or a list of one or more',
    test: (value: unknown) => [value].flat().length > 0 && [value].flat().every(is.function.test),
  };
  checkOptions(
    'fromSession',
    { middleware, identify },
    { middleware: is.required(someMiddleware), identify: is.required(is.function) },
  );
  checkOptions('fromSession', options, {
    trustedOrigins: is.list,
    csrf: is.boolean,
    keepPrivate: is.boolean,
    sameUsers: is.boolean,
  });
  const { keepPrivate = true, sameUsers = false, ...forgeryOptions } = options;
  const { takesCredentials, policy, refusals } = forgeryCheck('fromSession', forgeryOptions);
  const stack = [middleware].flat();

  async function authenticate(request: RequestContext): Promise<Principal | undefined> {
    // Node's own request and no view of it, for the session keeps it, and `regenerate` puts the new session there.
    const node = request.get(NodeRequest) as Req | undefined;
    if (node === undefined) throw new Error('fromSession runs only on @sluice/adapter-node-http.');
    const early = new EarlyResponse(node);
    for (const each of stack) await early.run(each);
    const earlier = request.get(BeforeHost);
    request.set(BeforeHost, (response) => {
      earlier?.(response);
      early.attach(response);
    });
    const found = await identify(node, request);
    if (!found) return undefined;
    if (keepPrivate) markPrivate(request);
    return takesCredentials(request) ? toPrincipal(found, 'session') : undefined;
  }

  return {
    name: 'from-session',
    priority: Priorities.AUTHENTICATION,
    provides: [Principal],
    async request(request) {
      const principal = request.get(Principal) ?? (await authenticate(request));
      if (principal !== undefined) request.set(Principal, principal);
    },
    scheme: 'session',
    challenge: 'Session',
    authenticate,
    ...(keepPrivate && { response: keepMarkedPrivate }),
    nameSource: { owner: 'fromSession', sameUsers },
    describePolicy: () => ({
      kind: 'fromSession',
      middleware: stack,
      identify,
      ...policy,
      keepPrivate: { requires: keepPrivate },
      sameUsers: sameUsers ? { allows: true } : undefined,
      contract: {
        credentials: [{ name: 'session', readBy: "the host's session middleware" }],
        refusals,
      },
    }),
  };
}

/**
 * The response that a session middleware gets while the filters run. It wraps `writeHead` and `end` to set its cookie
 * and to save. Those wrappers must be the host's, so that the filters see the cookie, and must not be on an answer of
 * the filters' own. So they are collected here, and put on the real response only if the host is to answer.
 */
class EarlyResponse {
  readonly #request: IncomingMessage;
  #target: ServerResponse;
  /** What the wrappers call in the end. */
  #inner: Wrapped;
  #onAnswer: (() => void) | undefined;
  readonly #outer: Wrapped = {
    writeHead: (...args) => this.#inner.writeHead.apply(this.#target, args),
    write: (...args) => this.#inner.write.apply(this.#target, args),
    end: (...args) => this.#inner.end.apply(this.#target, args),
  };
  /** All but the three wrapped methods is the target's. */
  readonly #shown = new Proxy(this.#outer, {
    get: (outer, name) => Reflect.get(Object.hasOwn(outer, name) ? outer : this.#target, name) as unknown,
    set: (outer, name, value) => Reflect.set(Object.hasOwn(outer, name) ? outer : this.#target, name, value),
  });

  constructor(request: IncomingMessage) {
    this.#request = request;
    this.#target = new ServerResponse(request);
    const answer: Method = () => this.#onAnswer?.();
    this.#inner = { writeHead: answer, write: answer, end: answer };
  }

  run(middleware: Middleware): Promise<void> {
    return new Promise((resolve, reject) => {
      const fail = (cause: unknown): void => {
        const detail = 'Sessions are not available. Try again shortly.';
        const error = new HttpError(503, { detail, headers: { 'retry-after': '1' }, cause });
        reject(asOutage('fromSession: a middleware failed', error));
      };
      const onAnswer = (): void =>
        reject(new Error('A middleware of fromSession answered the request. Give it only those that load a session.'));
      this.#onAnswer = onAnswer;
      const result = middleware(this.#request as never, this.#shown as never, (error) =>
        error ? fail(error) : resolve(),
      );
      if (isThenable(result)) result.then(undefined, fail);
    });
  }

  attach(response: ServerResponse): void {
    for (const [name, value] of Object.entries(this.#target.getHeaders())) response.setHeader(name, value as string);
    const { writeHead, write, end } = response as unknown as Output;
    this.#inner = { writeHead, write, end };
    this.#target = response;
    wrapOutput(response, this.#outer);
  }
}
