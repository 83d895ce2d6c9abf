import {
  andThen,
  isThenable,
  key,
  type Key,
  type MaybePromise,
  type PreMatchContext,
  reply,
  type RequestContext,
  type RequestView,
} from '@sluice/core';
import { LRUCache } from 'lru-cache';
import { type Directives, directivesOf, NO_DIRECTIVES } from './directives.js';
import { isFreshEnough, mayServeStale, wantsNew } from './freshness.js';
import { Miss, type MissSettings } from './miss.js';
import { partOf } from './ranges.js';
import { ageOf, type Entry, entityOf } from './records.js';
import { RunningMisses } from './running-misses.js';
import { StaleEntry } from './stale.js';
import { type Found, findEntry } from './variants.js';

export interface LookupSettings extends MissSettings {
  readonly obeyClients: boolean;
  readonly waitMs: number;
}

// Once for the URL, and once more for a variant or for a first miss whose client left.
const MAX_WAITS = 2;
/** How long a request may take that refreshes an entry for no client. */
const REFRESH_MS = 60_000;
const MAX_URL_CHARACTERS = 2 ** 20;
// RFC 9111 §5.2.1.7. Not thrown, or any client could fill the error log.
const NOT_STORED = reply(504);

/** Decides whether a request is answered from the cache, waits for another's response, or goes on as a miss. */
export class Lookups {
  /** What became of a request. */
  readonly result: Key<Miss | 'hit'> = key('cache-result');
  readonly #settings: LookupSettings;
  readonly #running: RunningMisses;
  readonly #misses = new Set<Miss>();
  /** URLs whose handler has itself sent a part. Hooks get the part, so one that masks a body would not be ready for another's. */
  readonly #servedInParts = new LRUCache<string, true>({
    maxSize: MAX_URL_CHARACTERS,
    sizeCalculation: (_, url) => url.length,
  });
  readonly #refreshing = new Set<string>();

  constructor(settings: LookupSettings) {
    this.#settings = settings;
    this.#running = new RunningMisses(settings.waitMs);
  }

  beforeMatching(request: PreMatchContext): MaybePromise<void> {
    const wishes = this.#wishesOf(request);
    if (wantsNew(wishes)) return;
    return andThen(findEntry(this.#settings.storage, urlOf(request), request), ({ entry }) => {
      if (entry?.audience === 'public' && isFreshEnough(entry, wishes)) this.#answerFresh(request, entry);
    });
  }

  afterGuards(request: RequestContext, waits = 0): MaybePromise<void> {
    const url = urlOf(request);
    const found = findEntry(this.#settings.storage, url, request);
    const hasWaited = waits > 0 || isThenable(found);
    // A request that ended while it waited gets no further hook, so it could not finish what it began.
    return andThen(found, (settled) =>
      hasWaited && request.signal.aborted ? undefined : this.#decide(request, url, settled, waits),
    );
  }

  #decide(request: RequestContext, url: string, found: Found, waits: number): MaybePromise<void> {
    const wishes = this.#wishesOf(request);
    const isCredentialed = this.#settings.isCredentialed(request);
    const entry = isCredentialed && found.entry?.audience === 'anonymous' ? undefined : found.entry;
    if (entry !== undefined && isFreshEnough(entry, wishes) && this.#answerFresh(request, entry)) return;
    // The handler's answer to a Range is not stored, so it can neither renew an entry nor be waited for.
    if (request.headers.has('range')) return wishes.has('only-if-cached') ? request.abortWith(NOT_STORED) : undefined;

    const missKey = `${isCredentialed} ${found.key}`;
    const repeater = entry && request.repeater;
    const isRefresh = repeater?.isRepeat === true;
    if (entry !== undefined && !isRefresh && mayServeStale(entry, 'stale-while-revalidate', wishes)) {
      if (repeater !== undefined) this.#refreshAfter(request, missKey, repeater.repeat);
      // Where the adapter cannot repeat a request, the first to find the entry stale waits for the new one.
      if (repeater !== undefined || this.#running.has(missKey)) return this.#answer(request, entry);
    }
    if (wishes.has('only-if-cached') && !isRefresh) return request.abortWith(NOT_STORED);

    const takesTurns = !found.hasFailed && !wantsNew(wishes);
    const waiting = takesTurns && waits < MAX_WAITS ? this.#running.wait(missKey) : undefined;
    if (waiting !== undefined) return waiting.then(() => this.afterGuards(request, waits + 1));
    if (request.method !== 'GET' || (wishes.has('no-store') && !isRefresh)) return;
    const miss = new Miss(this.#settings, request, {
      url,
      stale: entry && new StaleEntry(entry, request, wishes, isRefresh),
      end: takesTurns ? this.#running.begin(missKey) : undefined,
      hasStoreFailed: found.hasFailed,
    });
    this.#misses.add(miss);
    request.set(this.result, miss);
  }

  /** False if its Range is left to the handler. */
  #answerFresh(request: PreMatchContext | RequestContext, entry: Entry): boolean {
    const range = request.headers.get('range');
    if (range !== undefined && !this.#servedInParts.get(urlOf(request))) return false;
    const part = range === undefined ? entry : partOf(entry, range, request);
    if (part !== undefined) this.#answer(request, part);
    return part !== undefined;
  }

  #answer(request: PreMatchContext | RequestContext, entry: Entry): void {
    const ttl = Math.floor((entry.expiresAt - Date.now()) / 1000);
    const status = entry.expiresAt > Date.now() ? 'sluice; hit' : `sluice; hit; ttl=${ttl}`;
    request.set(this.result, 'hit');
    request.abortWith(
      reply(entry.status, entityOf(entry), [...entry.headers, ['age', ageOf(entry)], ['cache-status', status]]),
      { stored: true, bytes: entry.body },
    );
  }

  #refreshAfter(request: RequestView, missKey: string, repeat: (signal: AbortSignal) => Promise<unknown>): void {
    request.defer(async () => {
      if (this.#refreshing.has(missKey) || this.#running.has(missKey)) return;
      this.#refreshing.add(missKey);
      await repeat(AbortSignal.timeout(REFRESH_MS)).finally(() => this.#refreshing.delete(missKey));
    });
  }

  #wishesOf(request: RequestView): Directives {
    return this.#settings.obeyClients ? directivesOf(request.headers) : NO_DIRECTIVES;
  }

  notePart(url: string): void {
    this.#servedInParts.set(url, true);
  }

  forget(miss: Miss): void {
    this.#misses.delete(miss);
  }

  /** Drops what is stored for a URL, and keeps the misses under way from storing an older state. */
  invalidate(url: string, request: RequestView): MaybePromise<void> {
    for (const miss of this.#misses) if (miss.url === url) miss.isOutdated = true;
    return this.#settings.storage.delete(url, request);
  }
}

/** The URL that the response is made for. Paths that share their guards through `keepForHost` do not share a page. */
export function urlOf({ url, keptTarget }: RequestView): string {
  return keptTarget === undefined ? url.href : url.origin + keptTarget;
}
