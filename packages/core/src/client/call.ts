import type { CallOptions } from '../api/client.js';
import { checkOptions } from '../api/options.js';
import { Attempt, type Result } from './attempt.js';
import type { Call } from './call-state.js';
import { UpstreamError } from './errors.js';
import { readInput } from './input.js';
import { Lifetime } from './lifetime.js';
import { CALL_RULES, type ClientPlan } from './plan.js';
import { isRepeatable, isTransient, retryDelayMs } from './retry.js';

/** One call, from the caller's input to the caller's Response. */
export async function call(plan: ClientPlan, target: string | URL | Request, options: CallOptions): Promise<Response> {
  const { timeoutMs = plan.timeoutMs, retries = plan.retries, parent, ...init } = options;
  if (timeoutMs !== plan.timeoutMs || retries !== plan.retries)
    checkOptions('client', { timeoutMs, retries }, CALL_RULES);
  const input = readInput(target, init, plan.baseUrl);
  const lifetime = new Lifetime(timeoutMs, [input.signal, parent?.signal]);
  try {
    const result = await lastResult({ plan, input, lifetime, parent, values: undefined }, retries);
    lifetime.signal.throwIfAborted();
    if (result instanceof UpstreamError) throw result;
    return result.deliver(plan.fetch === undefined);
  } catch (error) {
    lifetime.abort(error);
    throw error;
  }
}

async function lastResult(call: Call, retries: number): Promise<Result> {
  for (let number = 1; ; number++) {
    const attempt = new Attempt(call, number);
    const result = await attempt.run();
    const response = result instanceof UpstreamError ? undefined : result;
    const mayPass = response === undefined || isWorthRetrying(response);
    if (number > retries || !mayPass || !isRepeatable(call.input) || !isRepeatable(attempt.request)) return result;
    const delayMs = retryDelayMs(number, response?.headers.get('retry-after'));
    if (!call.lifetime.hasTimeFor(delayMs)) return result;
    response?.drop();
    await call.lifetime.wait(delayMs);
  }
}

/** A hook that has turned the upstream's failure into something else has dealt with it. */
function isWorthRetrying({ source, original, status }: Exclude<Result, UpstreamError>): boolean {
  return source === 'upstream' && isTransient(original.status) && isTransient(status);
}
