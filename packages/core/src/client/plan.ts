import { checkHooks, duplicateFilter, repeatedNames } from '../chain/check-hooks.js';
import type { Hook } from '../chain/hook.js';
import { byPriority, hooksOf } from '../chain/order.js';
import type { ClientFilter, ClientOptions } from '../api/client.js';
import { HOOKS } from '../api/filter.js';
import { is, MAX_TIMER_MS, type OptionRules, validOptions } from '../api/options.js';
import { ConfigError, type Problem } from '../api/problems.js';

/** A client's options, checked, with its hooks in running order. */
export interface ClientPlan extends Required<Pick<ClientOptions, 'timeoutMs' | 'retries'>> {
  /** Undefined for the global one. */
  readonly fetch: ClientOptions['fetch'];
  readonly baseUrl: URL | undefined;
  readonly request: readonly Hook[];
  readonly response: readonly Hook[];
}

const CLIENT_HOOKS = ['request', 'response'];
const SERVER_ONLY = [...HOOKS.filter((hook) => !CLIENT_HOOKS.includes(hook)), 'bindings', 'unless'];

/** The options that one call may override. */
export const CALL_RULES: OptionRules = {
  timeoutMs: {
    wanted: `a number above 0 and up to ${MAX_TIMER_MS}, or Infinity`,
    test: (value) => typeof value === 'number' && value > 0 && (value <= MAX_TIMER_MS || value === Infinity),
  },
  retries: is.integer(0, 100),
};

const RULES: OptionRules = {
  baseUrl: { wanted: 'an http or https URL with no user name or password', test: isBaseUrl },
  filters: is.listOf({ wanted: 'a filter object: call a factory, or make a class with new', test: is.object.test }),
  ...CALL_RULES,
  fetch: is.function,
};

export function planOf(given: ClientOptions | undefined): ClientPlan {
  const problems: Problem[] = [];
  const options: ClientOptions = validOptions('createClient', given, RULES, problems) ?? {};
  const filters = [...new Set(options.filters)].filter((filter) => isUsable(filter, problems)).sort(byPriority);
  problems.push(...repeatedNames(filters).map((name) => duplicateFilter(name, 'in the client')));
  if (problems.length > 0) throw new ConfigError(problems);
  return {
    baseUrl: options.baseUrl === undefined ? undefined : new URL(options.baseUrl),
    request: hooksOf(filters, 'request'),
    response: hooksOf(filters, 'response'),
    timeoutMs: options.timeoutMs ?? 30_000,
    retries: options.retries ?? 0,
    fetch: options.fetch,
  };
}

function isBaseUrl(value: unknown): boolean {
  if (!URL.canParse(value as string)) return false;
  const { protocol, username, password } = new URL(value as string);
  return (protocol === 'http:' || protocol === 'https:') && username === '' && password === '';
}

function isUsable(filter: ClientFilter, problems: Problem[]): boolean {
  const foreign = SERVER_ONLY.filter((field) => Reflect.get(filter, field) !== undefined);
  if (foreign.length === 0) return checkHooks(filter, CLIENT_HOOKS, problems);
  const message = `filter "${filter.name}" has ${foreign.join(' and ')}, which only a server heeds. Give the client a filter of its own.`;
  problems.push({ code: 'BAD_FILTER', message });
  return false;
}
