import { type Policy, within } from '@sluice/core';
import { collect } from '@sluice/core/http';
import { is, type OptionRule } from '@sluice/core/options';
import * as oauth from 'oauth4webapi';
import type { Rules } from '../shared/options.js';
import { isSafeUrl, withoutSecrets } from '../shared/urls.js';
import { unavailable } from './errors.js';

/** How to reach an identity provider. Calls follow no redirect, and an answer has at most 1 MiB. */
export interface IdpOptions {
  /** Makes every call to the IdP: give one that trusts a private certificate authority. Default: the global. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** How long one call to the IdP may take, its body included. Default: 5000. */
  readonly timeoutMs?: number;
  /** Allows plain HTTP beyond loopback. Whoever can get between you and the IdP can then be anyone. Default: false. */
  readonly allowHttp?: boolean;
}

export const IDP_RULES: Rules = { fetch: is.function, timeoutMs: is.integer(1, 600_000), allowHttp: is.boolean };

/** The rule for an option that is one of the IdP's addresses. */
export function anIdpUrl(options: IdpOptions | undefined): OptionRule {
  return options?.allowHttp === true
    ? { wanted: 'an http or https URL', test: (value) => isSafeUrl(value, true) }
    : {
        wanted: 'an https URL, or an http one on loopback or beside allowHttp: true',
        test: (value) => isSafeUrl(value),
      };
}

export function describeIdp({ fetch, allowHttp = false }: IdpOptions): Policy {
  return { fetch, allowHttp: { allows: allowHttp } };
}

/** Calls an identity provider. Whatever is the IdP's or the network's fault rejects as a 503. */
export interface Connection {
  readonly timeoutMs: number;
  readonly allowHttp: boolean;
  fetch(url: string, init?: RequestInit): Promise<Response>;
  /** Makes oauth4webapi call through this connection. */
  readonly oauthOptions: oauth.HttpRequestOptions<'GET' | 'POST', URLSearchParams | undefined>;
}

const MAX_ANSWER_BYTES = 1024 * 1024;

export function connect({
  fetch: send = (url, init) => fetch(url, init),
  timeoutMs = 5000,
  allowHttp = false,
}: IdpOptions): Connection {
  async function exchange(url: string, init: RequestInit): Promise<Response> {
    if (!isSafeUrl(url, allowHttp)) throw new Error('only https, or http on loopback, is allowed without allowHttp');
    const response = await send(url, init);
    const body = await readLimited(response);
    const { status, headers } = response;
    // The answer to a POST is read by the client, which knows what secrets to keep out of the log.
    if (isOutage(status) && init.method !== 'POST') throw new Error(`it answered ${status}`);
    return new Response(body.length === 0 ? null : body, { status, headers: [...headers] });
  }

  async function call(url: string, init?: RequestInit): Promise<Response> {
    const deadline = new AbortController();
    try {
      // A race, because a given fetch may ignore its signal.
      return await within(timeoutMs, exchange(url, { ...init, redirect: 'manual', signal: deadline.signal }), () => {
        throw new Error(`no answer within ${timeoutMs} ms`);
      });
    } catch (error) {
      deadline.abort();
      throw unavailable(`Calling ${withoutSecrets(url)}`, error);
    }
  }

  // `exchange` has the rule on plain HTTP, which unlike the library's makes room for loopback.
  const oauthOptions = { [oauth.customFetch]: call, [oauth.allowInsecureRequests]: true };
  return { timeoutMs, allowHttp, fetch: call, oauthOptions };
}

export function isOutage(status: number): boolean {
  return status >= 500 || status === 429;
}

function readLimited({ body }: Response): Promise<Uint8Array<ArrayBuffer>> {
  let bytes = 0;
  return collect((body ?? []) as AsyncIterable<Uint8Array>, undefined, (length) => {
    bytes += length;
    if (bytes > MAX_ANSWER_BYTES) throw new Error(`its answer is over ${MAX_ANSWER_BYTES} bytes`);
  });
}
