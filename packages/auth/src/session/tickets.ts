import { andThen, type MaybePromise, toPrincipal } from '@sluice/core';
import { deepFreeze, type Identity } from '../contract/identity.js';
import { MAX_TOKEN_LENGTH, SignedTokenCache } from '../shared/token-cache.js';
import { idOfSealed, type Seal, type Sealed } from './seal.js';
import { MemoryStore } from './store.js';

/** A ticket is the text of a session cookie or of a script's token. This is what a valid one stands for. */
export interface Opened {
  readonly identity: Identity;
  readonly issuedAtMs: number;
  readonly expiresAtMs: number;
}

export interface Tickets {
  issue(identity: Identity, maxAgeSeconds: number): Promise<string>;
  open(ticket: string): MaybePromise<Opened | undefined>;
  end(ticket: string): MaybePromise<void>;
}

/** A stored format: fields may be added, and none may change. */
interface Content {
  readonly sub: string;
  readonly roles: readonly string[];
  readonly claims?: Identity['claims'];
}

interface Unsealed extends Opened {
  readonly id: string;
}

/** About 40,000 ended tickets. */
const MAX_ENDED_BYTES = 16 * 2 ** 20;
/** So that one user's logouts cannot push out another's. */
const MAX_ENDED_PER_USER = 100;
/** A ticket expires by the time of day, which can be set back. Its ending is remembered this much longer. */
const SET_BACK_MS = 86_400_000;

/** Tickets that hold the whole identity. The server keeps only which of them this process has ended. */
export function selfContainedTickets(seal: Seal<Content>, cacheSize: number | undefined): Tickets {
  const cache = new SignedTokenCache<Unsealed>(cacheSize);
  const ended = new MemoryStore(MAX_ENDED_BYTES);
  const inForce = (opened: Unsealed | undefined): Unsealed | undefined =>
    opened !== undefined && ended.getSession(opened.identity.name, opened.id) === undefined ? opened : undefined;
  const open = (ticket: string): MaybePromise<Unsealed | undefined> =>
    andThen(
      cache.get(ticket) ?? andThen(seal.open(ticket), (content) => content && remember(ticket, content)),
      inForce,
    );

  function remember(ticket: string, { sub: name, roles, claims, iat, exp }: Sealed<Content>): Unsealed {
    const identity = deepFreeze({ name, roles, claims });
    const opened = { identity, id: idOfSealed(ticket), issuedAtMs: Math.round(iat * 1000), expiresAtMs: exp * 1000 };
    cache.set(ticket, opened, opened.expiresAtMs - Date.now());
    return opened;
  }

  return {
    async issue(identity, maxAgeSeconds) {
      const { name, roles, claims } = toPrincipal(identity, 'session');
      const ticket = await seal.close({ sub: name, roles, claims }, maxAgeSeconds);
      if (ticket.length <= MAX_TOKEN_LENGTH) return ticket;
      throw new RangeError(
        `The sealed identity would take ${ticket.length} bytes, over the ${MAX_TOKEN_LENGTH} of a token and the 4096 of a cookie. Keep fewer roles and claims in it, or give session() a store.`,
      );
    },
    open,
    end: (ticket) =>
      andThen(open(ticket), (opened) => {
        if (opened === undefined) return;
        const ttlMs = opened.expiresAtMs - Date.now() + SET_BACK_MS;
        ended.addSession(opened.identity.name, opened.id, '', { ttlMs, limit: MAX_ENDED_PER_USER });
      }),
  };
}
