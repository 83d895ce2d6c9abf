import { andThen, type MaybePromise, toPrincipal } from '@sluice/core';
import { deepFreeze, type Identity } from '../contract/identity.js';
import { digestOf } from '../shared/digest.js';
import { unavailableOnFailure } from '../shared/store-failure.js';
import { SignedTokenCache } from '../shared/token-cache.js';
import type { Seal } from './seal.js';
import type { SessionStore } from './store.js';
import type { Opened, Tickets } from './tickets.js';

/** Tickets whose end holds in every process. */
export interface StoredTickets extends Tickets {
  /** Ends all of a user's, but for the first of `kept` that is theirs and in force. */
  endAll(name: string, kept: readonly string[]): Promise<void>;
}

/** What a ticket holds. A stored format: fields may be added, and none may change. */
interface Reference {
  readonly sub: string;
  /** The digest of the record, so that whoever can write to the store cannot give themselves a role. */
  readonly sid: string;
}

/** What the store holds. A stored format too. */
interface SessionRecord extends Pick<Identity, 'roles' | 'claims'> {
  readonly version: 1;
  /** Random, so that each record has a digest of its own. */
  readonly salt: string;
}

/** An unsealed ticket, and once its record has been read, what that said. */
interface Known extends Reference, Omit<Opened, 'identity'> {
  readonly user: string;
  readonly opened?: Opened;
}

export interface StoredTicketParts {
  readonly store: SessionStore;
  /** Keeps these tickets apart from other kinds in the same store. */
  readonly kind: string;
  readonly seal: Seal<Reference>;
  /** Opens the tickets that were issued before there was a store. */
  readonly selfContained: Tickets;
  readonly cacheSize: number | undefined;
}

export const MAX_LIFETIME_SECONDS: number = 400 * 86_400;
const PREFIX = 's.';
const MAX_RECORD_BYTES = 128 * 1024;
const MAX_PER_USER = 100;
const utf8 = new TextEncoder();
/** Without the store nobody can say whether a session was ended, so the request is neither let in nor sent to a login. */
const orUnavailable = unavailableOnFailure('session', 'Sessions');

/** Tickets that only name a record in the store, and count for as long as that is there. */
export function storedTickets({ store, kind, seal, selfContained, cacheSize }: StoredTicketParts): StoredTickets {
  const cache = new SignedTokenCache<Known>(cacheSize);
  const keyOf = (list: 'live' | 'ended' | 'cutoff', name: string): string => `${kind} ${list} ${name}`;
  const add = (user: string, id: string, value: string, ttlMs: number): MaybePromise<void> =>
    orUnavailable(() =>
      store.addSession(user, id, value, { ttlMs: Math.max(1, Math.ceil(ttlMs)), limit: MAX_PER_USER }),
    );
  const get = (user: string, id: string): MaybePromise<string | undefined> =>
    andThen(
      orUnavailable(() => store.getSession(user, id)),
      (value) => value ?? undefined,
    );

  function unseal(ticket: string): MaybePromise<Known | undefined> {
    return andThen(seal.open(ticket.slice(PREFIX.length)), (content) => {
      if (content === undefined) return undefined;
      const { sub, sid, iat, exp } = content;
      const known = { sub, sid, user: keyOf('live', sub), issuedAtMs: Math.round(iat * 1000), expiresAtMs: exp * 1000 };
      cache.set(ticket, known, known.expiresAtMs - Date.now());
      return known;
    });
  }

  function lookUp(ticket: string, known: Known): MaybePromise<Opened | undefined> {
    return andThen(get(known.user, known.sid), (text) =>
      text === undefined ? undefined : (known.opened ?? read(ticket, known, text)),
    );
  }

  function read(ticket: string, known: Known, text: string): MaybePromise<Opened | undefined> {
    return andThen(digestOf(text), (digest) => {
      if (digest !== known.sid) return undefined;
      const { version, roles, claims } = JSON.parse(text) as SessionRecord;
      if (version !== 1) return undefined;
      const { sub: name, issuedAtMs, expiresAtMs } = known;
      const opened = { identity: deepFreeze({ name, roles, claims }), issuedAtMs, expiresAtMs };
      cache.set(ticket, { ...known, opened }, expiresAtMs - Date.now(), ticket.length + text.length);
      return opened;
    });
  }

  /** A self-contained ticket has no record to delete, so the store notes which of them have been ended. */
  async function openSelfContained(ticket: string): Promise<Opened | undefined> {
    const opened = await selfContained.open(ticket);
    if (opened === undefined) return undefined;
    const { identity, issuedAtMs } = opened;
    if ((await get(keyOf('ended', identity.name), `${issuedAtMs}`)) !== undefined) return undefined;
    const cutoff = await get(keyOf('cutoff', identity.name), 'cutoff');
    if (cutoff === undefined) return opened;
    const { until, except } = JSON.parse(cutoff) as { until: number; except?: number };
    return issuedAtMs > until || issuedAtMs === except ? opened : undefined;
  }

  function open(ticket: string): MaybePromise<Opened | undefined> {
    if (!ticket.startsWith(PREFIX)) return openSelfContained(ticket);
    return andThen(cache.get(ticket) ?? unseal(ticket), (known) => known && lookUp(ticket, known));
  }

  return {
    open,
    async issue(identity, maxAgeSeconds) {
      const { name, roles, claims } = toPrincipal(identity, 'session');
      const text = JSON.stringify({ version: 1, salt: crypto.randomUUID(), roles, claims } satisfies SessionRecord);
      const bytes = utf8.encode(text);
      if (bytes.length > MAX_RECORD_BYTES) {
        throw new RangeError(
          `The session would take ${bytes.length} bytes, over the ${MAX_RECORD_BYTES} of a stored one. Keep fewer roles and claims in it.`,
        );
      }
      const sid = await digestOf(text);
      await add(keyOf('live', name), sid, text, maxAgeSeconds * 1000);
      return PREFIX + (await seal.close({ sub: name, sid }, maxAgeSeconds));
    },
    async end(ticket) {
      if (ticket.startsWith(PREFIX)) {
        const known = await unseal(ticket);
        return known && orUnavailable(() => store.deleteSession(known.user, known.sid));
      }
      const opened = await selfContained.open(ticket);
      if (opened === undefined) return;
      await add(
        keyOf('ended', opened.identity.name),
        `${opened.issuedAtMs}`,
        '{"version":1}',
        opened.expiresAtMs - Date.now(),
      );
    },
    async endAll(name, kept) {
      const except: { sid?: string; issuedAtMs?: number } = {};
      for (const ticket of kept) {
        const opened = await open(ticket);
        if (opened?.identity.name !== name) continue;
        if (ticket.startsWith(PREFIX)) except.sid = (await unseal(ticket))?.sid;
        else except.issuedAtMs = opened.issuedAtMs;
        break;
      }
      await orUnavailable(() => store.deleteSessions(keyOf('live', name), except.sid));
      const cutoff = JSON.stringify({ version: 1, until: Date.now(), except: except.issuedAtMs });
      // Nobody knows with what lifetime they were issued.
      await add(keyOf('cutoff', name), 'cutoff', cutoff, MAX_LIFETIME_SECONDS * 1000);
    },
  };
}
