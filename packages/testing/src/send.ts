import {
  andThen,
  type App,
  key,
  type Key,
  type Outcome,
  type Outgoing,
  Principal,
  type RequestView,
  type Step,
} from '@sluice/core';
import { pairsOf } from '@sluice/core/http';
import { checkOptions } from '@sluice/core/options';
import { APP } from './options.js';
import { receive, type Received } from './receive.js';
import { checkedRequest, contentOf, incomingOf, type TestRequest } from './request.js';

/** A finished exchange: the body is read, and the `complete` hooks and deferred tasks have run. */
export interface TestResult {
  /** 499 if the client left before there was a response. */
  readonly status: number;
  readonly headers: Headers;
  /** The body as sent, so perhaps compressed. */
  readonly bytes: Uint8Array;
  /** The body as UTF-8. */
  readonly text: string;
  readonly json: () => unknown;
  /** "disconnected" if the client left. Only the `result` of a rejection has "failed". */
  readonly ended: Outcome['ended'];
  /** Every hook, handler and mapper that ran, in the order in which they ended. */
  readonly steps: readonly Step[];
  /** The same steps in short: "api-key.request", "handler", "host" or "mapper". */
  readonly ran: readonly string[];
  /** Whether the request got past every filter, to a handler or to the host. */
  readonly handled: boolean;
  /** As `response.refusedBy`, or else the filter that kept the request from its handler by a redirect or any other error. */
  readonly refusedBy?: string | undefined;
  /** The request as the filters left it, with its keys. Undefined if nothing ran. */
  readonly request: RequestView | undefined;
}

interface Recording {
  readonly steps: Step[];
  readonly caller: TestRequest['as'];
  request?: RequestView;
}

// Observing an app compiles it anew, so one copy serves every request, and each request brings its own recording.
const Recording: Key<Recording> = key('test recording', { fromAdapter: true });
const DECIDING_HOOKS = ['enter', 'preMatch', 'request'];
const observedApps = new WeakMap<App, App>();

/**
 * Sends a request to an app, with no socket and no adapter. It rejects if a streamed response fails half way, so that
 * no test takes a cut body for a whole one. That error's `result` has what arrived. No `guard` of a host runs.
 *
 * @example
 * const { status, refusedBy } = await send(app, { method: 'DELETE', path: '/books/7', as: { name: 'ada' } });
 */
export async function send(app: App, request: string | TestRequest): Promise<TestResult> {
  checkOptions('send', { app }, { app: APP });
  const checked = checkedRequest('send', request);
  // The caller's signal may serve a thousand requests, so each stops listening when it is over.
  const client = new AbortController();
  const leave = (): void => client.abort();
  if (checked.signal?.aborted) leave();
  checked.signal?.addEventListener('abort', leave);
  try {
    return await exchange(app, checked, client.signal);
  } finally {
    checked.signal?.removeEventListener('abort', leave);
  }
}

async function exchange(app: App, request: TestRequest, left: AbortSignal): Promise<TestResult> {
  const recording: Recording = { steps: [], caller: request.as };
  const keys = [...(request.adapterKeys ?? []), [Recording, recording] as const];
  const outgoing = await andThen(contentOf(request), (content) =>
    observed(app).handle(incomingOf(request, content, left, keys)),
  );
  const { maxChunks, maxBytes } = request;
  const received = await receive(outgoing, { signal: left, maxChunks, maxBytes });
  const result = resultOf(outgoing, received, recording);
  if (received.ended !== 'failed') return result;
  const cause = received.error;
  throw Object.assign(new Error(`The response was cut after its head was sent: ${String(cause)}`, { cause }), {
    result,
  });
}

function observed(app: App): App {
  const copy = observedApps.get(app) ?? app.observe(record, signIn);
  observedApps.set(app, copy);
  return copy;
}

function signIn(request: RequestView): void {
  const { caller, steps } = request.require(Recording);
  if (caller === undefined || steps.length > 0) return;
  request.set(Principal, { ...caller, roles: caller.roles ?? [], scheme: caller.scheme ?? 'test' });
}

function record(step: Step, request: RequestView): void {
  const recording = request.require(Recording);
  recording.steps.push(step);
  recording.request = request;
}

function resultOf(
  { status, headers: flat, refusedBy: recorded }: Outgoing,
  { bytes, ended }: Received,
  { steps, request }: Recording,
): TestResult {
  const headers = new Headers([...pairsOf(flat)]);
  const text = new TextDecoder().decode(bytes);
  const ran = steps.map(({ name, hook }) => (['handler', 'host', 'mapper'].includes(hook) ? hook : `${name}.${hook}`));
  const handled = ran.includes('handler') || ran.includes('host');
  const refusedBy = recorded ?? (handled ? undefined : refuserIn(steps, status));
  return { status, headers, bytes, text, json: () => JSON.parse(text), ended, steps, ran, handled, refusedBy, request };
}

/** Where the engine records no refusal, a test still wants to know who kept the caller out, as by a redirect to a login. */
function refuserIn(steps: readonly Step[], status: number): string | undefined {
  // An aroundHandler hook refuses by not proceeding, and the innermost one ends first.
  const stop = steps.find(
    ({ hook, result }) => hook === 'aroundHandler' || (result !== 'passed' && DECIDING_HOOKS.includes(hook)),
  );
  // A preflight's answer and a hit in a cache also end the way in. So does a stored error that is replayed.
  const isReplayed = stop?.result === 'aborted' && status >= 400;
  const isServed = isReplayed || (stop?.result !== 'threw' && (status < 300 || status === 304));
  return isServed ? undefined : stop?.name;
}
