import type { HeaderMap } from '@sluice/core';

/** What one proxy says of whoever connected to it. Nothing here is checked yet. */
export interface Hop {
  readonly for: string | undefined;
  readonly proto: string | undefined;
  readonly host: string | undefined;
}

const MAX_HOPS = 16;

/** The hops of X-Forwarded-For, -Proto and -Host, nearest first. */
export function xForwardedHops(headers: HeaderMap): Hop[] {
  const nearestFirst = (name: string): string[] => splitFromEnd(headers.get(name) ?? '', ',');
  const addresses = nearestFirst('x-forwarded-for');
  const protos = nearestFirst('x-forwarded-proto');
  const hosts = nearestFirst('x-forwarded-host');
  // Most proxies add to the addresses but pass the other two on, so a short list's first value holds for the rest.
  return (addresses.length > 0 ? addresses : [undefined]).map((address, hop) => ({
    for: address,
    proto: protos[hop] ?? protos.at(-1),
    host: hosts[hop] ?? hosts.at(-1),
  }));
}

/** The one hop of a header such as X-Real-IP. Where a proxy has added to the client's own value, the last is the proxy's. */
export function singleHop(headers: HeaderMap, name: string): Hop[] {
  const last = (header: string): string | undefined => splitFromEnd(headers.get(header) ?? '', ',')[0];
  return [{ for: last(name), proto: last('x-forwarded-proto'), host: last('x-forwarded-host') }];
}

/** The hops of Forwarded (RFC 7239), nearest first. */
export function forwardedHops(headers: HeaderMap): Hop[] {
  return splitFromEnd(headers.get('forwarded') ?? '', ',').map(parseElement);
}

const PAIR = /^([\w-]+)=(?:"((?:[^"\\]|\\.)*)"|([^\s"]*))$/s;

function parseElement(element: string): Hop {
  const values = new Map<string, string>();
  for (const pair of splitFromEnd(element, ';')) {
    const [, name, quoted, plain] = PAIR.exec(pair) ?? [];
    if (name === undefined || values.has(name.toLowerCase()))
      return { for: undefined, proto: undefined, host: undefined };
    values.set(name.toLowerCase(), plain ?? (quoted as string).replace(/\\(.)/gs, '$1'));
  }
  return { for: values.get('for'), proto: values.get('proto'), host: values.get('host') };
}

/**
 * The last items, last first. The start of the text is the client's: read from there, a quote that it left open
 * would swallow what the proxies added.
 */
function splitFromEnd(text: string, separator: string): string[] {
  const items: string[] = [];
  let end = text.length;
  let quoted = false;
  for (let at = end - 1; at >= -1 && items.length < MAX_HOPS; at--) {
    if (text[at] === '"') {
      quoted = !quoted || text[at - 1] === '\\';
    } else if (at === -1 || (text[at] === separator && !quoted)) {
      const item = text.slice(at + 1, end).trim();
      if (item !== '') items.push(item);
      end = at;
    }
  }
  return items;
}
