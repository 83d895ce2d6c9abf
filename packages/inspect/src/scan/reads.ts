// Notes what one function reads of a request, which tells why it has refused.

import { ServerResponse } from 'node:http';

/** Where apps keep the caller, and what carries credentials. */
export const IDENTITY: RegExp =
  /user(?!.?agent)|auth(?!or(?:ity)?$)|principal|log(?:ged|in)|signedin|account|member|passport|^(?:is)?admin|^roles?$|^uid$|jwt|api.?key|access.?token|^token$|(?:^|[._-])sid$|session.?id/i;
export const CSRF: RegExp = /[cx]srf/i;
/** Grounds to refuse that have nothing to do with who calls. */
export const CIRCUMSTANCE: RegExp =
  /^(?:secure|protocol|ips?|origin|referr?er|user-agent|accept-language|x-requested-with)$|^(?:x-forwarded-|x-real-ip|sec-fetch-|cf-)/i;

/** Noted for a read of anything else in a session or a cookie, which may say who calls under any name. */
export const KEPT = '(kept)';
/** Only these surely hold the caller. `account` or `targetUser` may be what a loader finds. */
const CALLER =
  /^(?:(?:current_?)?user(?:_?id)?|auth(?:Info)?|principal|is(?:Un)?authenticated|(?:is)?(?:logged|signed)In|passport|jwt(?:Payload)?|token)$/i;

/** In a query, `username` or `accountId` is only input. */
const CREDENTIAL = /jwt|api.?key|(?:access|auth).?token|^token$|(?:^|[._-])sid$|session.?id/i;

/** The objects that hang on a request or a context, and that may hold a caller or what was loaded. */
const INNER = ['headers', 'session', 'state', 'locals', 'cookies', 'signedCookies', 'query', 'body', 'request'];
/** Where else a loader may leave what it finds. Hono makes `var` anew for each read. */
const STORES = ['ctx', 'context', 'var'];
/** What these lack, no loader or validator would have supplied. */
const OF_CALLER = ['headers', 'session', 'cookies', 'signedCookies'];
/** What libraries look for on any request. */
const PLUMBING = /^(?:_|(?:then|toJSON|flash|log|raw|socket|connection|originalUrl|additionalHeaders)$)/;
/** As in Hono's `c.get('user')`. */
const READERS = ['get', 'header'];

export interface Notes {
  read(name: string): void;
  /** It has asked for something that was not there, and that is no part of an identity. */
  lack(name: string): void;
}

type Note = (name: string, value: unknown, isHeader?: boolean) => void;

export function watchReads(subjects: readonly unknown[], notes: Notes): void {
  const objects = subjects.filter(isObject);
  const places = new Map(objects.map((each) => [each, '']));
  for (const subject of objects)
    for (const name of [...INNER, ...STORES]) {
      const value = quietly(subject, name);
      if (!isObject(value) || places.has(value) || ArrayBuffer.isView(value)) continue;
      places.set(value, name);
      // Express 5 parses the query anew for each read.
      if ((name === 'query' || name === 'var') && quietly(subject, name) !== value)
        Reflect.defineProperty(subject, name, { value, configurable: true, writable: true });
    }
  for (const [subject, place] of places) watch(subject, noteFor(subject, place, notes));
}

function noteFor(subject: object, place: string, notes: Notes): Note {
  const isInput = place === 'query' || place === 'body';
  const isKept = place !== 'headers' && OF_CALLER.includes(place);
  const mayLack = !OF_CALLER.includes(place) && !(subject instanceof ServerResponse || subject instanceof Headers);
  return (name, value, isHeader = false) => {
    if (!isInput || CSRF.test(name) || (place === 'query' && CREDENTIAL.test(name))) notes.read(name);
    if (isKept && !CSRF.test(name) && !PLUMBING.test(name)) notes.read(KEPT);
    if (!mayLack || isHeader || (value !== undefined && value !== null)) return;
    const isBeside = isInput
      ? CREDENTIAL.test(name)
      : CALLER.test(name) || CIRCUMSTANCE.test(name) || PLUMBING.test(name) || INNER.includes(name);
    if (!isBeside) notes.lack(name);
  };
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.isExtensible(value);
}

function quietly(owner: object, name: string): unknown {
  try {
    return Reflect.get(owner, name);
  } catch {
    return undefined;
  }
}

function watch(subject: object, note: Note): void {
  const hasHeaders = quietly(subject, 'headers') !== undefined;
  for (const name of READERS) {
    const read = quietly(subject, name);
    if (typeof read !== 'function') continue;
    const value = (...args: unknown[]): unknown => {
      const result: unknown = read.apply(subject, args);
      if (typeof args[0] === 'string') note(args[0], result, hasHeaders || name === 'header');
      return result;
    };
    Reflect.defineProperty(subject, name, { value, configurable: true, writable: true });
  }
  for (const [name, own] of Object.entries(Object.getOwnPropertyDescriptors(subject))) {
    // Fastify's decorators start as null.
    const isEmpty = own.value === undefined || own.value === null;
    if (!own.writable || !(isEmpty || [IDENTITY, CSRF, CIRCUMSTANCE].some((pattern) => pattern.test(name)))) continue;
    let { value } = own;
    Reflect.defineProperty(subject, name, {
      get: () => (note(name, value), value),
      set(given) {
        value = given;
      },
    });
  }
  // Among its prototypes, a proxy sees each read of what the object lacks, and adds nothing to it.
  const seen = <T>(name: string | symbol, result: T): T => (typeof name === 'string' && note(name, result), result);
  const traps: ProxyHandler<object> = {
    get: (target, name, receiver) => seen(name, Reflect.get(target, name, receiver)),
    has: (target, name) => seen(name, Reflect.has(target, name) || undefined) ?? false,
  };
  Reflect.setPrototypeOf(subject, new Proxy(Object.create(Object.getPrototypeOf(subject)), traps));
}
