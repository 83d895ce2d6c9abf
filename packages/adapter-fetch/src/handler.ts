import { type App, andThen, ConfigError, type Outgoing } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { findHost } from '@sluice/hosts';
import { isOverTls } from './connection.js';
import { FetchIncoming, type FetchOptions, type Respond, type Settings } from './incoming.js';
import { giveUp, toResponse } from './response.js';

const UNKNOWN_SCHEME =
  "toFetchHandler: a Request's URL says https, but on this runtime a client can choose that, so it counts as plain HTTP. Give secure: true if all requests come over TLS, or else false.";

/**
 * The app as a function from Request to Response, alone or in front of `options.host`. The first request starts it.
 * `Rest` is what the runtime passes after the request: Workers' env and ctx, Bun's server, Deno's info. The host gets it too.
 *
 * @example
 * Deno.serve(toFetchHandler(app, { host: hono }));
 */
export function toFetchHandler<Rest extends unknown[] = unknown[]>(
  app: App,
  options: FetchOptions<Rest> = {},
): (request: Request, ...rest: Rest) => Promise<Response> {
  checkOptions(
    'toFetchHandler',
    { ...options, app },
    {
      app: is.required(is.having(['handle'], 'what createApp returns')),
      host: is.either(is.function, is.having(['fetch'], 'an app with a fetch method')),
      remoteAddress: is.function,
      secure: is.either(is.boolean, is.function),
    },
  );
  if (app.host !== (options.host !== undefined)) {
    const message = app.host
      ? 'toFetchHandler: the app has host: true, but no host. Give one, as in { host: hono }.'
      : 'toFetchHandler: a host is given, but the app would never ask it. Give createApp host: true.';
    throw new ConfigError([{ code: 'HOST_MISMATCH', message }]);
  }
  let hasToldOfScheme = false;
  function defaultSecure(request: Request, ...rest: Rest): boolean {
    const known = isOverTls(request, rest[0]);
    if (known === undefined && !hasToldOfScheme && request.url.startsWith('https:')) {
      hasToldOfScheme = true;
      app.report(new Error(UNKNOWN_SCHEME), new FetchIncoming(request, rest, settings, respond));
    }
    return known === true;
  }
  const { host } = options;
  const guarded = host && findHost(app, host);
  if (guarded === undefined && typeof host === 'object' && 'basePath' in host && 'routes' in host) {
    // It is not imported here, so that a bundle with no Hono holds none of that code.
    const message = "toFetchHandler: Sluice cannot ask this Hono app's router. Add: import '@sluice/hosts/hono'.";
    throw new ConfigError([{ code: 'HOST_MISMATCH', message }]);
  }
  guarded?.check();
  const settings: Settings<Rest> = {
    ...options,
    host: typeof host === 'object' ? (request, ...rest) => host.fetch(request, ...rest) : host,
    guarded,
    secure: options.secure ?? defaultSecure,
  };

  function deliver(outgoing: Outgoing, incoming: FetchIncoming<Rest>, request: Request, rest: Rest): Response {
    try {
      return toResponse(outgoing, request, rest, incoming.switched);
    } catch (error) {
      app.report(error, incoming);
      return giveUp(outgoing, rest, incoming.switched);
    }
  }
  // Not async: that costs a request which waits for nothing more than a settled promise does.
  const respond: Respond<Rest> = (incoming, request, rest) => {
    const handled = app.handle(incoming);
    if (handled instanceof Promise || handled.finish !== undefined) incoming.keepAddress();
    const send = (outgoing: Outgoing): Response => deliver(outgoing, incoming, request, rest);
    if (guarded !== undefined)
      return Promise.resolve(andThen(handled, (outgoing) => andThen(incoming.withHostHeaders(outgoing), send)));
    return handled instanceof Promise ? handled.then(send) : Promise.resolve(send(handled));
  };
  const handler = (request: Request, ...rest: Rest): Promise<Response> =>
    respond(new FetchIncoming(request, rest, settings, respond), request, rest);
  // A host with guards must not be called around them, by a test or by a middleware that rewrites the request.
  if (guarded !== undefined)
    guarded.host.enter = (request, ...rest) => (guarded.hasRules ? handler(request, ...(rest as Rest)) : undefined);
  return handler;
}
