import { isResponse } from '../http/fetched.js';
import { isStream } from '../http/streams.js';
import { Misuse } from '../api/problems.js';
import type { Call } from './call-state.js';
import { UpstreamError } from './errors.js';
import { follow } from './redirects.js';
import { type AttemptRequest, toSendable } from './request.js';

/** Resolves with the upstream's response or the network's failure. Rejects if the request could never be sent. */
export async function send(call: Call, request: AttemptRequest): Promise<Response | UpstreamError> {
  const { plan, input, lifetime } = call;
  const [target, init] = toSendable(request, call);
  const follows = input.init.redirect === 'follow';
  // fetch makes a Request of its own, so one of ours would only be copied, and its body piped.
  const needsRequest = plan.fetch !== undefined || follows || typeof target !== 'string' || isStream(init.body);
  const first = needsRequest ? new Request(target, init) : undefined;
  const once = async (next: Request): Promise<Response> => {
    // Node holds a Request's link to its signal weakly, so the Request must live as long as the call.
    lifetime.keep(next);
    return checked(await (plan.fetch ?? fetch)(next));
  };
  try {
    if (first === undefined) return checked(await fetch(target, init));
    return await (follows
      ? follow(first, request.body, { ...input.init, signal: lifetime.signal }, once)
      : once(first));
  } catch (cause) {
    if (cause instanceof Misuse) throw cause;
    // fetch rejects a bad request as it does a bad network. This throws for the first alone.
    if (first === undefined) void new Request(target, init);
    return new UpstreamError('network', { cause });
  }
}

function checked(response: unknown): Response {
  if (typeof response === 'object' && response !== null && isResponse(response)) return response;
  throw new Misuse("The client's fetch gave no Response.");
}
