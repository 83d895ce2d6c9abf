import type { Filter, HeaderMap } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { parseAddress } from '../shared/address.js';
import { Order } from '../shared/order.js';
import { remembering } from '../shared/remembering.js';
import { forwardedHops, type Hop, singleHop, xForwardedHops } from './hops.js';
import { addressTest } from './trust.js';

/** Options of `forwarded`. */
export interface ForwardedOptions {
  /** Your proxies: addresses, CIDR ranges, "loopback", "private", or "no-address" for a Unix socket's peer. */
  readonly trust: readonly string[];
  /**
   * The one that your proxies write: any other is the client's own, and is ignored. Besides the two lists, it may be a
   * header with a single address, such as "x-real-ip" or "cf-connecting-ip". Default: "x-forwarded-for".
   */
  readonly header?: 'x-forwarded-for' | 'forwarded' | (string & {});
  /** Whether to take the host too. Most proxies pass a client's X-Forwarded-Host on unchecked. Default: false. */
  readonly host?: boolean;
}

const NO_ADDRESS = 'no-address';
const HOST = /^(?:[\w.-]{1,253}|\[[\da-f:.]{2,45}\])(?::\d{1,5})?$/i;

/**
 * Takes the client's address and scheme from the headers of the proxies that you name, and from nobody else's.
 *
 * @example
 * forwarded({ trust: ['10.0.0.0/8'] })
 */
export function forwarded(options: ForwardedOptions): Filter {
  checkOptions('forwarded', options, {
    trust: is.required(is.listOf(is.string)),
    header: is.headerName,
    host: is.boolean,
  });
  const { trust, host: takesHost = false } = options;
  const header = options.header?.toLowerCase() ?? 'x-forwarded-for';
  const hopsOf = hopReader(header);
  const isProxy = addressTest(trust.filter((proxy) => proxy !== NO_ADDRESS));
  const trustsNoAddress = trust.includes(NO_ADDRESS);
  // The proxies are the same from one request to the next, and parsing is most of the work.
  const peerAt = remembering((text): Peer | undefined => {
    const address = parseAddress(text);
    return address && { address: address.toString(), isProxy: isProxy(address) };
  });
  const isTrusted = (peer: string | undefined): boolean =>
    peer === undefined ? trustsNoAddress : peerAt(peer)?.isProxy === true;

  return {
    name: 'forwarded',
    priority: Order.FORWARDED,
    describePolicy: () => ({
      effect: 'opens',
      // A proxy that is no longer trusted lends its own address to every client, and a guard may trust that address.
      trust: { trusts: trust },
      header,
      host: { trusts: takesHost },
    }),
    preMatch(request) {
      if (!isTrusted(request.remoteAddress)) return;
      const { address, proto, host } = clientOf(hopsOf(request.headers), peerAt);
      request.setForwarded({
        remoteAddress: address,
        secure: proto === undefined ? undefined : /^(?:https|wss)$/i.test(proto),
        host: takesHost && host !== undefined && isHost(host) ? host : undefined,
      });
    },
  };
}

function hopReader(header: string): (headers: HeaderMap) => Hop[] {
  if (header === 'x-forwarded-for') return xForwardedHops;
  return header === 'forwarded' ? forwardedHops : (headers) => singleHop(headers, header);
}

interface Peer {
  readonly address: string;
  readonly isProxy: boolean;
}

interface Client {
  address?: string;
  proto?: string;
  host?: string;
}

/** Walks away from the server for as long as it was a trusted proxy that wrote the hop. */
function clientOf(hops: readonly Hop[], peerAt: (text: string) => Peer | undefined): Client {
  const client: Client = {};
  for (const hop of hops) {
    const peer = hop.for === undefined ? undefined : peerAt(hop.for);
    client.address = peer?.address ?? client.address;
    client.proto = hop.proto ?? client.proto;
    client.host = hop.host ?? client.host;
    if (!peer?.isProxy) break;
  }
  return client;
}

function isHost(host: string): boolean {
  return HOST.test(host) && URL.canParse(`http://${host}`);
}
