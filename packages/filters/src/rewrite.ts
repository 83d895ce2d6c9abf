import type { Filter, PreMatchContext, RequestView } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { Order } from './shared/order.js';
import { Aliases, type RewriteRule, rewritersOf, rewritten } from './shared/rewriters.js';

/** Options of `rewrite`. */
export interface RewriteOptions {
  /** Routing and guards go by the new path, and the host gets the one that was sent. Default: false. */
  readonly keepForHost?: boolean;
}

/**
 * Changes the path before matching, by the first rule that fits or by a function that returns undefined to keep it.
 * Guards see only the new path, so write areas and routes for that one.
 *
 * @example
 * rewrite([{ from: '/v1', to: '/' }]);
 * // The host serves /admin/x as /en/admin/x too, and both must meet the guards of /admin.
 * rewrite([{ from: '/en', to: '/' }], { keepForHost: true });
 */
export function rewrite(
  rules: readonly RewriteRule[] | ((path: string, request: RequestView) => string | undefined),
  options: RewriteOptions = {},
): Filter {
  checkOptions(
    'rewrite',
    { ...options, rules },
    { rules: is.required(is.either(is.listOf(is.object), is.function)), keepForHost: is.boolean },
  );
  const { keepForHost = false } = options;
  const rewriters = rewritersOf(rules);

  function replacePath(request: PreMatchContext): void {
    const path = rewriters.exact(request.path, request);
    if (path !== undefined) request.setPath(path);
  }

  function addPath(request: PreMatchContext): void {
    const { path, others } = rewritten({ path: request.path, others: [] }, rewriters, request);
    request.set(Aliases, [...(request.get(Aliases) ?? []), rewriters]);
    if (path !== request.path || others.length > 0) request.setPath(path, { keepForHost, otherReadings: others });
  }

  return {
    name: 'rewrite',
    priority: Order.REWRITE,
    describePolicy: () => ({
      rules,
      keepForHost,
      contract: keepForHost ? (typeof rules === 'function' ? {} : { rewrites: rules }) : { rewrites: [] },
    }),
    preMatch: keepForHost ? addPath : replacePath,
  };
}
