import type { Filter } from '@sluice/core';
import { SAFE_METHODS } from '@sluice/core/http';
import { checkOptions, is } from '@sluice/core/options';
import { answerIfNotModified } from '../etag/preconditions.js';
import { hasCredentials } from '../shared/credentials.js';
import { healthProbe } from '../shared/health-probe.js';
import { Order } from '../shared/order.js';
import { Lookups, urlOf } from './lookup.js';
import { Miss } from './miss.js';
import { isCacheable } from './rules.js';
import { memoryStorage, sharedStorage } from './storage.js';
import type { CacheStore } from './store.js';

/** Options of `cache`. */
export interface CacheOptions {
  /** Shares the cache between machines. While it fails, handlers answer. Default: this process's memory. */
  readonly store?: CacheStore;
  /** The most that memory holds. The least recently used goes first. Default: 64 MiB. */
  readonly maxBytes?: number;
  /** A longer body is not stored. Text counts by character. Default: 1 MiB. */
  readonly maxEntryBytes?: number;
  /** Answers with responses marked `public` before matching, and so **before rate limits**. Not on a guarded route. Default: false. */
  readonly beforeMatching?: boolean;
  /** Headers that say who is calling, besides those whose name says so, such as Cookie or X-Access-Token. */
  readonly credentialHeaders?: readonly string[];
  /** Whether a request's Cache-Control counts. Turn it off to keep clients from forcing misses. Default: true. */
  readonly obeyClients?: boolean;
  /** How long misses wait for the first one's response before they run the handler too. Default: 5,000. */
  readonly waitMs?: number;
}

const MIB = 1024 * 1024;

/**
 * A shared HTTP cache (RFC 9111) for the responses that state a lifetime. It answers after the guards. A caller with
 * credentials shares only responses that have `s-maxage`, or that a handler of the app itself marks `public`.
 *
 * @example
 * createApp({
 *   providers: [cache()],
 *   routes: [route('GET', '/books', () => reply(200, books, { 'cache-control': 'max-age=60, stale-if-error=600' }))],
 * });
 */
export function cache(options: CacheOptions = {}): Filter {
  check(options);
  const { store, maxBytes = 64 * MIB, maxEntryBytes = MIB, obeyClients = true, waitMs = 5000 } = options;
  const { beforeMatching = false } = options;
  const credentialHeaders = (options.credentialHeaders ?? []).map((name) => name.toLowerCase());
  const lookups = new Lookups({
    storage: store === undefined ? memoryStorage(maxBytes) : sharedStorage(store),
    isCredentialed: (request) => hasCredentials(request, credentialHeaders),
    maxEntryBytes,
    obeyClients,
    waitMs,
  });
  const preMatch: Filter['preMatch'] = (request) =>
    isCacheable(request) && !request.hasGuardAhead() && !request.routeFor(request.method)?.has(healthProbe)
      ? lookups.beforeMatching(request)
      : undefined;

  return {
    name: 'cache',
    priority: Order.CACHE,
    reads: [healthProbe],
    describePolicy: () => ({
      store: store === undefined ? 'memory' : 'custom',
      beforeMatching,
      credentialHeaders,
      obeyClients,
    }),
    ...(beforeMatching && { preMatch }),
    request(request) {
      // A HEAD route of its own may have other guards than the GET whose response is stored.
      if (!isCacheable(request) || request.route.method === 'HEAD' || request.hasGuardAhead()) return;
      return request.route.has(healthProbe) ? undefined : lookups.afterGuards(request);
    },
    response(request, response) {
      const result = request.get(lookups.result);
      if (result instanceof Miss) return result.onResponse(response);
      const isHandled = response.source === 'handler' || response.source === 'host';
      if (isHandled && response.status === 206 && request.method === 'GET') lookups.notePart(urlOf(request));
      if (isHandled && response.status < 400 && !SAFE_METHODS.has(request.method))
        return lookups.invalidate(urlOf(request), request);
    },
    writeBody(request, response, payload) {
      const result = request.get(lookups.result);
      if (result === 'hit') answerIfNotModified(request, response);
      return result instanceof Miss ? result.onBody(response, payload) : payload;
    },
    complete(request, outcome) {
      const result = request.get(lookups.result);
      if (!(result instanceof Miss)) return;
      lookups.forget(result);
      return result.onComplete(outcome.response);
    },
  };
}

function check(options: CacheOptions): void {
  checkOptions('cache', options, {
    store: is.having(['get', 'set', 'delete'], 'a store, such as redisStore(client)'),
    maxBytes: is.integer(1),
    maxEntryBytes: is.integer(1),
    beforeMatching: is.boolean,
    credentialHeaders: is.listOf(is.headerName),
    obeyClients: is.boolean,
    waitMs: is.duration(0),
  });
}
