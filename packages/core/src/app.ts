import { checkDuplicateRoutes, compile } from './build/compile.js';
import type { CompiledRoute, Link } from './build/compiled-route.js';
import { describe, describeWithPolicies } from './build/describe.js';
import type { Plans, RoutePlan } from './build/plan.js';
import { type ResolvedApp, resolveApp } from './build/resolve-app.js';
import type { HttpError } from './http/error.js';
import { malformedTarget, parseWrittenTarget, WHOLE_SERVER } from './http/path.js';
import type { App, AppOptions } from './api/app.js';
import type { RouteInfo } from './api/contexts.js';
import { isReportOnly } from './api/filter.js';
import type { HostMatch, HostRoutes } from './api/host-routes.js';
import { ConfigError, type Problem } from './api/problems.js';
import { isPassOn } from './api/route.js';
import { Exchange } from './server/exchange.js';
import { hostHandler, hostMapper } from './server/host.js';
import { pathForAreas, withItsAreas } from './server/host-match.js';
import { Lifecycle } from './server/lifecycle.js';
import { observed } from './server/observe.js';
import { reporting } from './server/report-only.js';
import { Waiver } from './server/waiver.js';

/**
 * Resolves every chain once and freezes it. Throws one ConfigError that lists all problems.
 *
 * @example
 * const app = createApp({ providers: [cors({ origins })], routes: [route('GET', '/health', () => 'ok')] });
 */
export function createApp(options: AppOptions): App {
  const problems: Problem[] = [];
  const app = resolveApp(options, problems);
  const lifecycle = new Lifecycle();
  lifecycle.add(app.filters);
  const plans = compile(app, forServer, (filters) => lifecycle.add(filters));
  const all = [...problems, ...checkDuplicateRoutes(plans)];
  if (all.length > 0) throw new ConfigError(all);
  return assemble(app, plans, forServer, lifecycle);
}

/** Building knows nothing of the server, so the hooks that need it are given their code here. */
const forServer: Link = (hook) => {
  if (hook.kind === 'host') return { ...hook, run: hostHandler };
  if (hook.kind === 'mapper' && isPassOn(hook.run)) return { ...hook, run: hostMapper };
  return isReportOnly(hook.owner) ? reporting(hook) : hook;
};

type Compiled = ReturnType<typeof compile>;

function assemble(app: ResolvedApp, plans: Compiled, link: Link, lifecycle: Lifecycle): App {
  return Object.freeze<App>({
    host: app.host,
    hostRoutes: hostRoutesOf(app, plans),
    handle: (incoming) => new Exchange(plans, lifecycle, incoming).run(),
    report: (error, incoming) => new Exchange(plans, lifecycle, incoming).report(error),
    match: (method, target, headers) => match(plans, method.toUpperCase(), target, headers ?? {}),
    describe: (options) => describe(app, options?.policies === true),
    observe(listener, before) {
      const observing: Link = (hook) => observed(link(hook), listener, before);
      return assemble(
        app,
        compile(app, observing, (filters) => lifecycle.add(filters)),
        observing,
        lifecycle,
      );
    },
    start: () => lifecycle.start(),
    stop: () => lifecycle.stop().finally(() => app.outages.flush()),
  });
}

function hostRoutesOf(app: ResolvedApp, plans: Compiled): HostRoutes {
  const { router, inHost } = plans;
  const ownOf = (match: HostMatch): RoutePlan =>
    router.peekInHost(match.method, pathForAreas(match.path, match.shadowed));
  return {
    check: (matches) => inHost.check(matches, ownOf),
    describe(match) {
      const [own, ofPath] = [ownOf(match), router.peekInHost(match.method, match.path)];
      const sent =
        match.shadowed === undefined ? ofPath : withItsAreas(inHost, router, ofPath, match.path, match.shadowed);
      const plan = inHost.planFor(match.route, own, sent === own ? undefined : sent);
      return describeWithPolicies(app, (plan as CompiledRoute).resolved);
    },
    opens: (rules) => inHost.opens(rules, router.rootFallback),
    choosesCaller: (rules) => inHost.choosesCaller(rules),
    get needsContext() {
      return plans.needsContext;
    },
  };
}

function match(
  plans: Plans,
  method: string,
  target: string,
  headers: Record<string, string | undefined>,
): RouteInfo | number {
  const waiver = plans.enforced.isPartial ? new Waiver({ recordRefusal() {} }, plans.enforced) : undefined;
  try {
    const { path } =
      method === 'OPTIONS' && target === '*' ? WHOLE_SERVER : parseWrittenTarget(target, plans.unmatched.limits);
    const request = {
      headers: { get: (name: string) => headers[name] },
      hasBody: () => headers['content-type'] !== undefined,
    };
    const matchBy = (router: Plans['router']) => router.match(method, path, request);
    const found = waiver === undefined ? matchBy(plans.router) : waiver.match(matchBy);
    return found.route === undefined ? (found.error?.status ?? 204) : found.route.info;
  } catch (error) {
    const isMalformed = malformedTarget(target, plans.unmatched.limits) !== undefined;
    if (isMalformed && waiver?.waiveAnywhere(error)) return plans.router.rootFallback.info;
    const { status } = error as Partial<HttpError>;
    if (status === undefined) throw error;
    return status;
  }
}
