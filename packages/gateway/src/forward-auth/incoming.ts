import type { ServerResponse } from 'node:http';
import { type ByteStream, type HostRequest, type HostResponse, HttpError, type Incoming } from '@sluice/core';
import { mayBeForm, mayBeJson } from '@sluice/core/http';
import type { Question } from './question.js';

const NO_BODY: ByteStream = {
  [Symbol.asyncIterator]() {
    throw new Error('With forward auth, the proxy keeps the body. Read none on this route, or use proxyServer.');
  },
};
/** The engine narrows these where another media type has a stricter policy (R55). */
const TYPES = ['accept', 'content-type'];
const HAVE_BODIES = ['POST', 'PUT', 'PATCH'];
/** Not GET, whose policy differs wherever reads are open and writes are not. */
const NAMED_IN_JSON = ['PUT', 'PATCH', 'DELETE'];
const OTHER_PATH =
  'The path would reach the upstream as it was sent, and not as it was judged. Send it without dot segments or needless escapes.';
const UNREAD_FORM =
  'A form can name another method, which has a different policy here, and forward auth cannot read it. Send another Content-Type.';
const UNREAD_JSON =
  'JSON can name another method, which has a different policy here, and forward auth cannot read it. If the upstream takes no _method from JSON, give toForwardAuth allowJsonPosts.';

/** Stands for the upstream's response, which the filters never see. No cache stores one that varies by everything. */
export const ALLOWED: HostResponse = { status: 200, headers: [['vary', '*']], body: undefined };

/** The client's request as the engine reads it. To pass it on is only to say yes: the proxy then sends it unchanged. */
export class AskedIncoming implements Incoming {
  readonly method: string;
  readonly target: string;
  readonly secure: boolean;
  readonly remoteAddress: string | undefined;
  readonly headers: Map<string, string>;
  readonly checksMethod = true;
  /** The values for the proxy to copy to the upstream. */
  forUpstream: [name: string, value: string][] = [];
  readonly #copied: readonly string[];
  readonly #claims: readonly string[];
  readonly #allowsJsonPosts: boolean;
  readonly #response: ServerResponse;

  /** `copied` are the headers that the proxy takes from the answer, in place of the client's. */
  constructor(question: Question, copied: readonly string[], allowsJsonPosts: boolean, response: ServerResponse) {
    this.method = question.method;
    this.target = question.target;
    this.secure = question.secure;
    this.remoteAddress = question.remoteAddress;
    this.headers = question.headers;
    this.#claims = question.claims;
    this.#copied = copied;
    this.#allowsJsonPosts = allowsJsonPosts;
    this.#response = response;
  }

  /** A question does not say whether there is one. `keep` is true of a read, which must fail even then. */
  body(keep: boolean): ByteStream | undefined {
    return keep || this.headers.has('content-type') || HAVE_BODIES.includes(this.method) ? NO_BODY : undefined;
  }

  onDisconnect(listener: () => void): void {
    if (this.hasLeft) listener();
    else this.#response.once('close', () => this.hasLeft && listener());
  }

  /** Whether the proxy has given up on its question. */
  get hasLeft(): boolean {
    return this.#response.closed && !this.#response.writableFinished;
  }

  /** Not `passOn`: only after this does `Outgoing.original` say that a response with no body is untouched. */
  startHost(passed: HostRequest, onHead: (head: HostResponse) => unknown): void {
    const why = this.#whyUnsafe(passed);
    if (why !== undefined) throw new HttpError(400, { detail: why });
    // A copied header that no filter set is the client's own claim.
    const isVouchedFor = ([name]: [string, string]): boolean =>
      this.#copied.includes(name) && (TYPES.includes(name) || passed.setByFilters.includes(name));
    this.forUpstream = (passed.headers ?? [...this.headers]).filter(isVouchedFor);
    onHead(ALLOWED);
  }

  /** Where the upstream would get another request than the one that the filters judged. */
  #whyUnsafe({ method, target, headers, checkMethod, waive }: HostRequest): string | undefined {
    if (method !== this.method) return 'The method was changed, and the upstream would get it as it was sent.';
    const stands = (detail: string): boolean => !waive?.(new HttpError(400, { detail }));
    if (target !== this.target && comparable(target) !== comparable(this.target) && stands(OTHER_PATH))
      return OTHER_PATH;
    const unread = checkMethod && this.#whyBodyCounts(checkMethod);
    if (unread !== undefined && stands(unread)) return unread;
    const claim = this.#claims.find((name) => !this.#copied.includes(name));
    if (claim !== undefined) return `The header "${claim}" is for a proxy to set. Send the request without it.`;
    if (headers === undefined) return undefined;
    const changed = this.#firstChanged(headers);
    return changed && `The header "${changed}" is not taken here, and the upstream would get it as it was sent.`;
  }

  /** Where the upstream may take `_method` from a body that nobody here can read (R56). */
  #whyBodyCounts(checkMethod: (method: string) => void): string | undefined {
    const type = this.headers.get('content-type');
    if (mayBeForm(this.method, type)) return UNREAD_FORM;
    if (this.method !== 'POST' || !mayBeJson(type) || this.#allowsJsonPosts) return undefined;
    try {
      for (const method of NAMED_IN_JSON) checkMethod(method);
      return undefined;
    } catch {
      return UNREAD_JSON;
    }
  }

  /** Of the client's headers that the proxy does not replace, and of those that the engine narrows. */
  #firstChanged(passed: [string, string][]): string | undefined {
    const isChanged = (name: string, value: string | undefined): boolean =>
      value !== this.headers.get(name) && !this.#copied.includes(name);
    let kept = 0;
    for (const [name, value] of passed) {
      const wasSent = this.headers.has(name);
      if (wasSent) kept++;
      if ((wasSent || TYPES.includes(name)) && isChanged(name, value)) return name;
    }
    if (kept === this.headers.size) return undefined;
    const left = new Map(passed);
    return [...this.headers.keys()].find((name) => isChanged(name, left.get(name)));
  }
}

/** Without the differences that no server minds: the case of an escape, "%7E", and bytes that were not escaped. */
function comparable(target: string): string {
  return target
    .replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
    .replace(/%[\da-f]{2}/gi, (sequence) => sequence.toUpperCase())
    .replaceAll('%7E', '~');
}
