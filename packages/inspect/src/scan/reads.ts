// Notes what one function reads of a request, which tells why it has refused.

/** Where apps keep the caller, and what carries credentials. */
export const IDENTITY: RegExp =
  /user(?!.?agent)|auth(?!or(?:ity)?$)|principal|log(?:ged|in)|signedin|account|member|passport|^(?:is)?admin|^roles?$|^uid$|jwt|api.?key|access.?token|^token$|(?:^|[._-])sid$|session.?id/i;
export const CSRF: RegExp = /[cx]srf/i;
/** Grounds to refuse that have nothing to do with who calls. */
export const CIRCUMSTANCE: RegExp =
  /^(?:secure|protocol|ips?|origin|referr?er|user-agent|accept-language|x-requested-with)$|^(?:x-forwarded-|x-real-ip|sec-fetch-|cf-)/i;

/** The objects that hang on a request or a context, and that may hold a caller. */
const INNER = ['headers', 'session', 'state', 'locals', 'cookies', 'signedCookies', 'query', 'request'];
/** As in Hono's `c.get('user')`. */
const READERS = ['get', 'header'];

export function watchReads(subjects: readonly unknown[], note: (name: string) => void): void {
  const objects = subjects.filter(isObject);
  const inner = objects.flatMap((subject) => INNER.map((name) => quietly(subject, name))).filter(isObject);
  for (const each of new Set([...objects, ...inner])) watch(each, note);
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

function watch(subject: object, note: (name: string) => void): void {
  for (const name of READERS) {
    const read = quietly(subject, name);
    if (typeof read !== 'function') continue;
    const value = (...args: unknown[]): unknown => (
      typeof args[0] === 'string' && note(args[0]), read.apply(subject, args)
    );
    Reflect.defineProperty(subject, name, { value, configurable: true, writable: true });
  }
  for (const [name, own] of Object.entries(Object.getOwnPropertyDescriptors(subject))) {
    if (!own.writable || ![IDENTITY, CSRF, CIRCUMSTANCE].some((pattern) => pattern.test(name))) continue;
    let { value } = own;
    Reflect.defineProperty(subject, name, {
      get: () => (note(name), value),
      set(given) {
        value = given;
      },
    });
  }
  // Among its prototypes, a proxy sees each read of what the object lacks, and adds nothing to it.
  const seen = <T>(name: string | symbol, result: T): T => (typeof name === 'string' && note(name), result);
  const traps: ProxyHandler<object> = {
    get: (target, name, receiver) => seen(name, Reflect.get(target, name, receiver)),
    has: (target, name) => seen(name, Reflect.has(target, name)),
  };
  Reflect.setPrototypeOf(subject, new Proxy(Object.create(Object.getPrototypeOf(subject)), traps));
}
