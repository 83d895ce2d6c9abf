import {
  type Filter,
  HttpError,
  key,
  type Payload,
  type RequestContext,
  type ResponseContext,
  reply,
} from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { Order } from '../shared/order.js';
import { methodName } from '../shared/syntax.js';
import { unavailable } from '../shared/unavailable.js';
import { followAlias } from './alias.js';
import { FirstRequest, type Keeps } from './first-request.js';
import { fingerprintOf, HEADER, holderOf, type IdempotencyBy, parseKey, storeKeysOf } from './identify.js';
import { Lease, storeFailure } from './lease.js';
import { MemoryStore } from './memory.js';
import { type KeyRecord, type Records, recordsIn, type StoredResponse } from './records.js';
import type { IdempotencyStore } from './store.js';

/** Options of `idempotency`. */
export interface IdempotencyOptions {
  /** Shares the keys between machines. While it fails, requests with a key get a 503. Default: this process's memory. */
  readonly store?: IdempotencyStore;
  /** Whether a request without a key is a 400. Default: false, it runs as usual. */
  readonly required?: boolean;
  /** Default: POST and PATCH. */
  readonly methods?: readonly string[];
  /** Tells callers apart, together with `Principal`. Default: with no `Principal`, their credentials, or else their address. */
  readonly by?: IdempotencyBy;
  /** Return `false` for a response that says nothing was done: a repeat then runs the handler. Default: all are kept. */
  readonly keeps?: Keeps;
  /** How long a response is kept. Default: 24 hours. */
  readonly ttlMs?: number;
  /** How long a key stays taken after its process has died, and a request goes on after its client has left. Default: 60,000. */
  readonly leaseMs?: number;
  /** The most that memory holds. The oldest response goes first. Default: 64 MiB. */
  readonly maxBytes?: number;
  /** A longer body is not kept, and its repeat gets a 410. Text counts by character. Default: 1 MiB. */
  readonly maxEntryBytes?: number;
}

const MIB = 1024 * 1024;
const UNAVAILABLE = unavailable('The Idempotency-Key cannot be checked now.');

/**
 * Runs the handler once for each caller's `Idempotency-Key`, and gives a repeat the first response. While the first is
 * running a repeat is a 409, and another request with the same key is a 422. It acts after the guards.
 *
 * @example
 * route('POST', '/payments', { filters: [idempotency({ required: true, store })] }, handler)
 */
export function idempotency(options: IdempotencyOptions = {}): Filter {
  check(options);
  const { required = false, methods = ['POST', 'PATCH'], by, keeps, ttlMs = 86_400_000, leaseMs = 60_000 } = options;
  const { store, maxBytes = 64 * MIB, maxEntryBytes = MIB } = options;
  const kept = store === undefined ? new MemoryStore(maxBytes) : recordsIn(store);
  const recordsOf = (request: RequestContext): Records<unknown> =>
    kept instanceof MemoryStore ? kept.heldBy(holderOf(request)) : kept;
  const settings = { ttlMs, leaseMs, maxEntryBytes, keeps };
  const First = key<FirstRequest>('idempotency-first');
  const Replayed = key<StoredResponse>('idempotency-replayed');

  async function admit(request: RequestContext, given: string): Promise<void> {
    const { url } = request;
    const keys = await storeKeysOf(request, url, given, by);
    const fingerprint = await fingerprintOf(request, url, await request.body.raw());
    let lease: Lease;
    let earlier: KeyRecord | undefined;
    try {
      const storeKey = store === undefined ? keys.ofCaller : await followAlias(store, keys, ttlMs + leaseMs);
      lease = new Lease(settings, recordsOf(request), { key: storeKey, fingerprint }, request);
      earlier = await lease.take();
    } catch (cause) {
      request.report(storeFailure(cause));
      return request.abortWith(UNAVAILABLE);
    }
    if (earlier === undefined) {
      // A request that ended meanwhile never reaches its handler.
      return request.signal.aborted
        ? lease.end(undefined)
        : request.set(First, new FirstRequest(settings, request, lease));
    }
    const response = responseIn(earlier, fingerprint);
    request.set(Replayed, response);
    request.abortWith(reply(response.status, response.body, [...response.headers, ['idempotent-replayed', 'true']]), {
      stored: true,
    });
  }

  return {
    name: 'idempotency',
    priority: Order.IDEMPOTENCY,
    describePolicy: () => ({
      store: store === undefined ? 'memory' : 'shared',
      required: { requires: required },
      methods,
      by,
      keeps,
      ttlMs,
      leaseMs,
      maxBytes,
      maxEntryBytes,
      contract: { inputs: [{ in: 'header', name: 'Idempotency-Key', type: 'string', required, methods }] },
    }),
    dependsOn: ({ method }) => (method === '*' || methods.includes(method) ? ['body', 'response'] : []),
    request(request) {
      if (!methods.includes(request.method)) return;
      const header = request.headers.get(HEADER);
      if (header === undefined) {
        if (required) throw new HttpError(400, { detail: 'This request needs an Idempotency-Key header.' });
        return;
      }
      if (request.hasGuardAhead()) throw guardAhead(request);
      return admit(request, parseKey(header));
    },
    response: (request, response) => request.get(First)?.onResponse(response),
    writeBody(request, response, payload) {
      const replayed = request.get(Replayed);
      if (replayed !== undefined) return asFirstSent(replayed, response) ?? payload;
      return request.get(First)?.onBody(response, payload) ?? payload;
    },
  };
}

/** Throws the refusal if there is nothing to repeat. */
function responseIn(earlier: KeyRecord, fingerprint: string): StoredResponse {
  if (earlier.fingerprint !== fingerprint) {
    throw new HttpError(422, { detail: 'This Idempotency-Key was used with another method, URL or body.' });
  }
  if (earlier.state === 'running') {
    const detail = 'A request with this Idempotency-Key is still running.';
    throw new HttpError(409, { detail, headers: { 'retry-after': '1' } });
  }
  if (earlier.state === 'answered') return earlier;
  throw new HttpError(410, { detail: 'A request with this Idempotency-Key has run, but its response was not kept.' });
}

/** A filter that wraps entities has wrapped the stored one already. One that has changed the status has the last word. */
function asFirstSent({ status, headers, body }: StoredResponse, response: ResponseContext): Payload | undefined {
  if (response.source !== 'abort' || response.status !== status || body === undefined) return undefined;
  const type = headers.find(([name]) => name === 'content-type');
  if (type === undefined) response.headers.delete('content-type');
  else response.headers.set(...type);
  return body;
}

function guardAhead({ route }: RequestContext): Error {
  return new Error(
    `idempotency: on ${route.method} ${route.path} a guard runs after it, and a replay would skip that guard. Give the guard a request hook with a lower priority.`,
  );
}

function check(options: IdempotencyOptions): void {
  checkOptions('idempotency', options, {
    store: is.having(['compareAndSet'], 'a store, such as redisStore(client)'),
    required: is.boolean,
    methods: is.listOf(methodName),
    by: is.function,
    keeps: is.function,
    ttlMs: is.integer(1),
    leaseMs: is.duration(100),
    maxBytes: is.integer(1),
    maxEntryBytes: is.integer(1),
  });
}
