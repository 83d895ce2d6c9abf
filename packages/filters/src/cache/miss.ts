import { utf8fromStringLoose, utf8toStringLoose } from '@exodus/bytes/utf8.js';
import {
  andThen,
  type MaybePromise,
  type Payload,
  type RequestView,
  type ResponseContext,
  withSameLength,
} from '@sluice/core';
import { isWhole } from '@sluice/core/http';
import { readAhead } from '../shared/read-ahead.js';
import { ownHeaders } from '../shared/stored-response.js';
import { discardAt } from './freshness.js';
import type { Entry } from './records.js';
import { type Terms, termsOf } from './rules.js';
import type { EndMiss } from './running-misses.js';
import type { StaleEntry } from './stale.js';
import type { Storage } from './storage.js';
import { storeEntry } from './variants.js';

/** What the misses of one cache have in common. */
export interface MissSettings {
  readonly storage: Storage;
  readonly maxEntryBytes: number;
  isCredentialed(request: RequestView): boolean;
}

/** What the lookup found. */
export interface Lookup {
  readonly url: string;
  readonly stale: StaleEntry | undefined;
  /** Present when others wait for this miss. */
  readonly end: EndMiss | undefined;
  readonly hasStoreFailed: boolean;
}

type Head = Pick<Entry, 'status' | 'headers'> & Terms;

// These are taken as the filters left them, for that is how every other cache sees the response.
const TAKEN_LAST = ['content-type', 'cache-control', 'expires', 'vary'];

/** A GET on its way to the handler and back, whose response may be stored. */
export class Miss {
  readonly url: string;
  /** The resource changed meanwhile, so the response may show its old state. */
  isOutdated = false;
  readonly #settings: MissSettings;
  readonly #request: RequestView;
  /** At the lookup. Undefined before matching. */
  readonly #route: RequestView['route'];
  readonly #lookup: Lookup;
  readonly #askedAt = Date.now();
  #hasResponse = false;
  /** Whether the body that is sent comes from the stale entry. */
  #isFromEntry = false;
  #made: { status: number; entity: unknown; headers: [string, string][] } | undefined;

  constructor(settings: MissSettings, request: RequestView, lookup: Lookup) {
    this.url = lookup.url;
    this.#settings = settings;
    this.#request = request;
    this.#route = request.route;
    this.#lookup = lookup;
  }

  /** Notes the response before any filter has added what belongs to this request alone, such as its id. */
  onResponse(response: ResponseContext): void {
    const { status, source } = response;
    // A second response is that of a failure on the way out, which the stale entry would meet too.
    const settled = this.#hasResponse ? undefined : this.#lookup.stale?.settle(response);
    this.#hasResponse = true;
    this.#isFromEntry = settled !== undefined;
    // A host's route can pass a request on to one with other guards, which a hit would never meet.
    const isOwnRoute = this.#route === undefined || this.#route === this.#request.route;
    const isStorable = settled !== 'reused' && isOwnRoute && (source === 'handler' || source === 'host');
    this.#made = isStorable
      ? { status: response.status, entity: response.entity, headers: this.#ownHeaders(response) }
      : undefined;
    if (!isStorable) this.#lookup.end?.('unstorable');
    if (settled !== undefined) response.headers.append('cache-status', `sluice; fwd=stale; fwd-status=${status}`);
  }

  #ownHeaders(response: ResponseContext): [string, string][] {
    return ownHeaders(this.#request, response).filter(([name]) => !TAKEN_LAST.includes(name));
  }

  /** Stores the response if it may be stored, and returns what to send. */
  onBody(response: ResponseContext, payload: Payload): MaybePromise<Payload> {
    const { maxEntryBytes } = this.#settings;
    const head = this.#headOf(response);
    if (this.#isFromEntry) this.#lookup.stale?.answerConditions(response);
    const length = isWhole(payload) ? payload.length : Number(response.headers.get('content-length') ?? 0);
    if (head === undefined || length > maxEntryBytes) return andThen(this.#storeNothing(response), () => payload);
    if (isWhole(payload)) {
      // Copied, for the handler may use its buffer again, and its text may be a slice that keeps a longer one alive.
      const body = typeof payload === 'string' ? utf8fromStringLoose(payload) : new Uint8Array(payload);
      const text = typeof payload === 'string' ? utf8toStringLoose(body) : undefined;
      return andThen(this.#store({ ...head, text }, body), () => payload);
    }
    const onEnd = (body: Uint8Array | 'too long' | 'failed'): unknown => {
      if (body === 'too long') return this.#lookup.end?.('unstorable');
      // A handler's stream may answer an aborted signal by ending in good order, with half a body.
      return body === 'failed' || this.#request.signal.aborted
        ? this.#lookup.end?.('abandoned')
        : this.#store(head, body);
    };
    return withSameLength(readAhead(payload, maxEntryBytes, onEnd));
  }

  /** A response without an entity passes no writeBody hook, so it is stored here. */
  onComplete(response: Readonly<ResponseContext> | undefined): MaybePromise<void> {
    if (response === undefined || this.#made === undefined || this.#made.entity !== undefined) {
      return this.#lookup.end?.('abandoned');
    }
    const head = this.#headOf(response);
    return head === undefined ? this.#storeNothing(response) : this.#store(head, undefined);
  }

  #headOf(response: Readonly<ResponseContext>): Head | undefined {
    const { status, entity, headers } = response;
    const made = this.#made;
    // A filter that replaced the entity would get its own work back on a hit, and do it again.
    if (made === undefined || made.status !== status || made.entity !== entity) return undefined;
    const terms = termsOf(response, this.#settings.isCredentialed(this.#request), this.#askedAt);
    const head = terms && {
      ...terms,
      status,
      headers: [...made.headers, ...[...headers].filter(([name]) => TAKEN_LAST.includes(name))],
    };
    return head !== undefined && discardAt(head) > Date.now() ? head : undefined;
  }

  /** A newer response that may not be stored, a 404 for one, also ends the use of the stale entry. An error does not. */
  #storeNothing({ status }: Readonly<ResponseContext>): MaybePromise<void> {
    const { stale, end, url } = this.#lookup;
    end?.('unstorable');
    const isAnswer = this.#made !== undefined && status < 500 && (status !== 304 || this.#isFromEntry);
    // What one caller is told says nothing of the others' entry.
    if (stale !== undefined && isAnswer && !this.#settings.isCredentialed(this.#request))
      return this.#settings.storage.delete(url, this.#request);
  }

  #store({ vary, ...head }: Head & Pick<Entry, 'text'>, body: Entry['body']): MaybePromise<void> {
    const { end, url, hasStoreFailed } = this.#lookup;
    const store = (): MaybePromise<void> => {
      if (this.isOutdated) return end?.('abandoned');
      const isStored = storeEntry(this.#settings.storage, url, this.#request, vary, { kind: 'entry', ...head, body });
      // Those who wait could take only a fresh entry.
      return andThen(isStored, (stored) => end?.(stored && head.expiresAt > Date.now() ? 'stored' : 'unstorable'));
    };
    // A store that has just failed may be slow to fail again.
    return hasStoreFailed ? this.#request.defer(store) : store();
  }
}
