// The request that a proxy asks about, read from the headers of its question.

import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { HOP_BY_HOP, listItems } from '@sluice/core/http';
import { ONLY_FROM_PROXY } from '../claims.js';

export type Proxy = 'nginx' | 'caddy' | 'traefik';

export interface Question {
  readonly method: string;
  readonly target: string;
  readonly secure: boolean;
  readonly remoteAddress: string | undefined;
  /** The client's own, with names in lower case. */
  readonly headers: Map<string, string>;
  /** Those of them that the upstream would take for the proxy's word. */
  readonly claims: readonly string[];
}

const CLIENT = { host: 'x-forwarded-host', proto: 'x-forwarded-proto', for: 'x-forwarded-for' };
const FORWARDED = { ...CLIENT, method: 'x-forwarded-method', target: 'x-forwarded-uri' };

/** A proxy passes its client's headers on, so those of another proxy would be the client's own words. */
const NAMES: Record<Proxy, typeof FORWARDED> = {
  nginx: { ...CLIENT, method: 'x-original-method', target: 'x-original-uri' },
  caddy: FORWARDED,
  traefik: FORWARDED,
};

/** Traefik removes a client's own, so in a question these are its word. */
const FROM_TRAEFIK = /^x-(?:real-ip|forwarded-(?:port|server|prefix|tls-client-cert(?:-info)?))$/;

/** These are true of the question only. Upgrade stays, for it says what the client wants. */
const OF_QUESTION = [...HOP_BY_HOP, 'content-length'].filter((name) => name !== 'upgrade');

/** The reader of a proxy's questions. It returns the names of the headers that are missing or repeated, if there are any. */
export function questionReader(proxy: Proxy): (request: IncomingMessage) => Question | string[] {
  const names = NAMES[proxy];
  const required = [names.host, names.proto, names.for, names.method, names.target];
  const apart = [...required, ...OF_QUESTION];
  const isClaim = (name: string): boolean =>
    ONLY_FROM_PROXY.test(name) && !(proxy === 'traefik' && FROM_TRAEFIK.test(name));
  return ({ rawHeaders }) => {
    const headers = new Map<string, string>();
    const claims: string[] = [];
    // In the order of `required`. An empty one is missing, or repeated.
    const told: (string | undefined)[] = required.map(() => undefined);
    for (let at = 0; at < rawHeaders.length; at += 2) {
      const name = (rawHeaders[at] as string).toLowerCase();
      const value = rawHeaders[at + 1] as string;
      const place = apart.indexOf(name);
      if (place < 0) {
        const earlier = headers.get(name);
        headers.set(name, earlier === undefined ? value : earlier + (name === 'cookie' ? '; ' : ', ') + value);
        if (earlier === undefined && isClaim(name)) claims.push(name);
      } else if (place < required.length) {
        const earlier = told[place];
        told[place] = earlier === undefined ? value : earlier && name === names.for ? `${earlier}, ${value}` : '';
      }
    }
    if (!told.every(Boolean)) return required.filter((_, place) => !told[place]);

    const [host, proto, addresses, method, target] = told as [string, string, string, string, string];
    // nginx and Traefik leave it out, and a guard must know a WebSocket from a plain GET.
    if (headers.has('sec-websocket-key') && !headers.has('upgrade')) headers.set('upgrade', 'websocket');
    headers.set('host', host);
    // The proxy wrote the last address. Those before it are for `forwarded` to judge.
    const hops = addresses.includes(',') ? listItems(addresses) : [addresses.trim()];
    const peer = hops.pop() ?? '';
    if (hops.length > 0) headers.set(names.for, hops.join(', '));
    const secure = /^(?:https|wss)$/i.test(proto);
    return { method, target, secure, remoteAddress: isIP(peer) ? peer : undefined, headers, claims };
  };
}
