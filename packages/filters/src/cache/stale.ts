import type { RequestView, ResponseContext } from '@sluice/core';
import { answerIfNotModified, sameWeakly } from '../etag/preconditions.js';
import type { Directives } from './directives.js';
import { conditionsFor, mayServeStale } from './freshness.js';
import { ageOf, type Entry, entityOf, headerOf } from './records.js';

const CONDITIONS = ['if-none-match', 'if-modified-since'];
// RFC 5861 §4.
const ERRORS = [500, 502, 503, 504];
// These are true of the stored bytes, whatever a 304 says (RFC 9111 §3.2).
const OF_THE_BODY = ['content-length', 'content-encoding', 'content-range', 'content-type'];

/** A request that found an entry which it cannot take as it is. It asks whether that still holds (RFC 9111 §4.3). */
export class StaleEntry {
  readonly #entry: Entry;
  readonly #request: RequestView;
  readonly #wishes: Directives;
  readonly #isAsking: boolean;
  /** The client's own conditions, for which the entry's stand in until the response is there. */
  #clients: [string, string | undefined][] = [];

  /** With `hasNoClient`, the client's conditions are dropped for good. */
  constructor(entry: Entry, request: RequestView, wishes: Directives, hasNoClient: boolean) {
    const { headers } = request;
    const conditions = conditionsFor(entry);
    this.#entry = entry;
    this.#request = request;
    this.#wishes = wishes;
    this.#isAsking = conditions.length > 0;
    if (!this.#isAsking && !hasNoClient) return;
    if (!hasNoClient) this.#clients = CONDITIONS.map((name) => [name, headers.get(name)]);
    for (const name of CONDITIONS) headers.delete(name);
    for (const [name, value] of conditions) headers.set(name, value);
  }

  /** Puts the entry in place of a 304, or of an error that it may cover. Says which, and whether to store the result. */
  settle(response: ResponseContext): 'updated' | 'reused' | undefined {
    this.#restoreConditions();
    const { status, source, headers } = response;
    if (status === 304 && this.#isAsking && source !== 'error') {
      const [stored, confirmed] = [headerOf(this.#entry, 'etag'), headers.get('etag')];
      // §4.3.4: the headers of a 304 for another tag are not this entry's.
      const isSame = stored === undefined || confirmed === undefined || sameWeakly(stored, confirmed);
      if (isSame) this.#update(response);
      else this.#reuse(response);
      return isSame ? 'updated' : 'reused';
    }
    if (!ERRORS.includes(status) || !mayServeStale(this.#entry, 'stale-if-error', this.#wishes)) return undefined;
    this.#reuse(response);
    return 'reused';
  }

  /** Once the entry is stored, the client's own conditions may still make a 304 of it. */
  answerConditions(response: ResponseContext): void {
    answerIfNotModified(this.#request, response);
  }

  #restoreConditions(): void {
    const { headers } = this.#request;
    for (const name of this.#isAsking ? CONDITIONS : []) headers.delete(name);
    for (const [name, value] of this.#clients) if (value !== undefined) headers.set(name, value);
  }

  #update(response: ResponseContext): void {
    const { headers } = response;
    const fromFilters = this.#request.responseHeaders;
    const newer = [...headers].filter(
      ([name]) => !OF_THE_BODY.includes(name) && fromFilters.get(name) !== headers.get(name),
    );
    // The stored Date would make it as old as it was.
    const older = this.#entry.headers.filter(([name]) => name !== 'date' && !newer.some(([other]) => other === name));
    this.#replace(response, [...older, ...newer]);
  }

  #reuse(response: ResponseContext): void {
    this.#replace(response, [...this.#entry.headers, ['age', ageOf(this.#entry)]]);
  }

  /** As R17 makes a response: the request's headers, and then its own. */
  #replace(response: ResponseContext, own: Entry['headers']): void {
    const { headers } = response;
    response.status = this.#entry.status;
    response.entity = entityOf(this.#entry);
    for (const [name] of headers) headers.delete(name);
    for (const [name, value] of this.#request.responseHeaders) {
      if (name === 'vary' || !own.some(([other]) => other === name)) headers.append(name, value);
    }
    for (const [name, value] of own) headers.append(name, value);
  }
}
