import { andThen, isThenable, type MaybePromise, type RequestView, toPrincipal } from '@sluice/core';
import { cryptography } from '@sluice/core/crypto';
import { checkOptions, is } from '@sluice/core/options';
import { type Authenticator, orRefuse, type Refusal } from '../contract/authenticator.js';
import type { Identity, Lookup } from '../contract/identity.js';
import { describeNames, NAME_RULES, type NameOptions } from '../contract/names.js';
import { aToken, badOption } from '../shared/options.js';

/** Settings of `apiKey`. Give `keys` or `lookup`. */
export interface ApiKeyOptions extends NameOptions {
  /**
   * Each key with its owner, read once. They are searched by digest, so timing gives none away. A Map takes an
   * environment variable as it is: `undefined` is refused at start-up.
   */
  readonly keys?: Readonly<Record<string, Identity>> | ReadonlyMap<string | undefined, Identity>;
  /** Finds a key's owner. Store and search a digest of the key, so that neither a leak nor timing gives keys away. */
  readonly lookup?: (key: string, request: RequestView) => MaybePromise<Lookup>;
  /** Default: 'x-api-key'. */
  readonly header?: string;
}

const MAX_KEY_LENGTH = 512;
const UNKNOWN_KEY: Refusal = { refused: 'The API key is not valid.' };

/**
 * Recognises callers by a key in a request header. Its scheme is 'api-key'.
 *
 * @example
 * authenticate([apiKey({ keys: { [secret]: { name: 'reports', roles: ['reader'] } } })])
 */
export function apiKey(options: ApiKeyOptions): Authenticator {
  refuseBareKeys(options);
  checkOptions('apiKey', options, { keys: is.object, lookup: is.function, header: aToken, ...NAME_RULES });
  const { keys, lookup, header = 'x-api-key', namePrefix, sameUsers }: ApiKeyOptions = options ?? {};
  const entries = keys === undefined ? undefined : checkedEntries(keys);
  const find = entries === undefined ? lookup : searchIn(entries);
  if (find === undefined || (keys !== undefined && lookup !== undefined)) {
    throw badOption('apiKey: give either keys or lookup.');
  }
  const name = header.toLowerCase();
  const only = entries?.map(({ owner }) => owner.name);
  const nameSource = { owner: 'apiKey', namePrefix, sameUsers, only };
  return {
    scheme: 'api-key',
    nameSource,
    challenge: `ApiKey header="${name}"`,
    describePolicy: () => ({
      kind: 'apiKey',
      header: name,
      keys: entries && { allows: ownersOf(entries) },
      lookup,
      ...describeNames(nameSource),
      contract: { credentials: [{ name: 'apiKey', scheme: { type: 'apiKey', in: 'header', name } }] },
    }),
    authenticate(request) {
      const key = request.headers.get(name);
      if (key === undefined) return undefined;
      if (key === '' || key.length > MAX_KEY_LENGTH) return UNKNOWN_KEY;
      return orRefuse(find(key, request), UNKNOWN_KEY);
    },
  };
}

/** `checkOptions` would take each key for the name of an option, and quote it. */
function refuseBareKeys(options: ApiKeyOptions | undefined): void {
  const { keys: _keys, ...others } = options ?? {};
  if (Object.values(others).some(isIdentity))
    throw badOption('apiKey: put the keys under keys: apiKey({ keys: { … } }).');
}

function isIdentity(value: unknown): value is Identity {
  try {
    return Boolean(toPrincipal(value, 'api-key'));
  } catch {
    return false;
  }
}

interface Entry {
  readonly key: string;
  readonly owner: Identity;
}

/** One line for each key, which says whose it is and nothing of the key. */
function ownersOf(entries: readonly Entry[]): string[] {
  const counts = new Map<string, number>();
  return entries.map(({ owner: { name, roles = [], scheme, claims } }) => {
    // An owner's other claims may be secrets, so only their names are stated.
    const { scope, scp } = claims ?? {};
    const more = JSON.stringify({ scheme, scope, scp, claims: claims && Object.keys(claims).sort() });
    const line = `${name} (${roles.toSorted().join(', ')})${more === '{}' ? '' : ` ${more}`}`;
    const count = (counts.get(line) ?? 0) + 1;
    counts.set(line, count);
    return count === 1 ? line : `${line} #${count}`;
  });
}

/** By digest, so that the time which a search takes says nothing of a key. */
function searchIn(entries: readonly Entry[]): (key: string) => MaybePromise<Identity | undefined> {
  let owners: ReadonlyMap<string, Identity> | undefined;
  function byDigest(): MaybePromise<ReadonlyMap<string, Identity>> {
    const digests = entries.map(({ key }) => cryptography.sha256(key));
    const hashing = digests.some(isThenable) ? Promise.all(digests.map(async (each) => each)) : (digests as string[]);
    return andThen(hashing, (all) => (owners = new Map(all.map((each, at) => [each, (entries[at] as Entry).owner]))));
  }
  return (given) =>
    andThen(owners ?? byDigest(), (known) => andThen(cryptography.sha256(given), (digest) => known.get(digest)));
}

function checkedEntries(keys: NonNullable<ApiKeyOptions['keys']>): Entry[] {
  const pairs: [unknown, unknown][] = keys instanceof Map ? [...keys] : Object.entries(keys);
  return pairs.map(([key, owner]) => checkedEntry(key, owner));
}

function checkedEntry(key: unknown, owner: unknown): Entry {
  if (!isIdentity(owner))
    throw badOption(`apiKey: each value in keys must be an identity such as { name: 'ada', roles: ['admin'] }.`);
  // `{ [process.env.KEY]: owner }` makes the key "undefined" when the variable is not set.
  if (typeof key !== 'string' || ['', 'undefined', 'null'].includes(key)) {
    throw badOption(`apiKey: the key of "${owner.name}" is missing. Is its environment variable set?`);
  }
  if (!/^[!-~]([ -~]*[!-~])?$/.test(key) || key.length > MAX_KEY_LENGTH) {
    throw badOption(
      `apiKey: the key of "${owner.name}" must be at most ${MAX_KEY_LENGTH} ASCII characters, with no space or line break around it.`,
    );
  }
  // Requests share the roles, so none may change them.
  return { key, owner: { ...owner, name: owner.name, roles: Object.freeze([...(owner.roles ?? [])]) } };
}
