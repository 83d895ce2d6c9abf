import type { Filter, PreMatchContext, RequestView } from '@sluice/core';
import { looseSpellings } from '@sluice/core/http';
import { checkOptions, is, type OptionRule } from '@sluice/core/options';
import { Order } from './shared/order.js';

/** One way to change a path. */
export interface RewriteRule {
  /** A prefix of whole segments, or a pattern. Either is compared with the canonical, percent-encoded path. */
  readonly from: string | RegExp;
  /** What takes the place of the match. After a pattern it may hold `$1`, `$<name>` and a query. */
  readonly to: string;
}

/** Options of `rewrite`. */
export interface RewriteOptions {
  /** Routing and guards go by the new path, and the host gets the one that was sent. Default: false. */
  readonly keepForHost?: boolean;
}

type Rewriter = (path: string, request: RequestView) => string | undefined;

const isPrefix = is.matching(/^\/[^?#\\{}*]*$/, 'a literal path such as "/v1"');
const isPattern: OptionRule = {
  wanted: 'a RegExp without the flags g and y',
  test: (value) => value instanceof RegExp && !value.global && !value.sticky,
};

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
  const exact = typeof rules === 'function' ? rules : firstOf(rules.map((rule) => compile(rule, false)));
  const caseBlind: Rewriter =
    typeof rules === 'function'
      ? (path, request) => rules(path.toLowerCase(), request)
      : firstOf(rules.map((rule) => compile(rule, true)));

  function replacePath(request: PreMatchContext): void {
    const path = exact(request.path, request);
    if (path !== undefined) request.setPath(path);
  }

  /** The host may apply its own version of a rule to spellings that this one misses (R53). */
  function addPath(request: PreMatchContext): void {
    const path = exact(request.path, request);
    const readings = new Set<string>();
    for (const spelling of spellingsOf(request.path)) {
      for (const rewriter of [exact, caseBlind]) readings.add(withoutQuery(rewriter(spelling, request) ?? spelling));
    }
    // The router tries the spellings of the new path itself.
    for (const spelling of spellingsOf(withoutQuery(path ?? request.path))) readings.delete(spelling);
    if (path === undefined && readings.size === 0) return;
    request.setPath(path ?? request.path, { keepForHost, otherReadings: [...readings] });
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

function firstOf(rewriters: readonly Rewriter[]): Rewriter {
  return (path, request) => {
    for (const rewriter of rewriters) {
      const rewritten = rewriter(path, request);
      if (rewritten !== undefined) return rewritten;
    }
    return undefined;
  };
}

function compile(rule: RewriteRule, ignoresCase: boolean): Rewriter {
  const { from, to } = rule;
  checkOptions('rewrite', rule, {
    from: is.required(is.either(isPrefix, isPattern)),
    to: is.required(typeof from === 'string' ? isPrefix : is.matching(/^/, 'a string')),
  });
  if (typeof from !== 'string') {
    const pattern = ignoresCase && !from.ignoreCase ? new RegExp(from, `${from.flags}i`) : from;
    return (path) => (pattern.test(path) ? rooted(path.replace(pattern, to)) : undefined);
  }
  const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
  const prefix = fold(encodedPrefix(from));
  const replacement = encodedPrefix(to);
  return (path) => {
    const fits = fold(path).startsWith(prefix) && (path.length === prefix.length || path[prefix.length] === '/');
    return fits ? rooted(replacement + path.slice(prefix.length)) : undefined;
  };
}

// Of ! $ & ' ( ) * + , : = @, which a rule holds as they are and a client may escape.
const ESCAPED_MARK = /%(?:2[146-9A-C]|3[AD]|40)/g;

/** Those of the router, and what it needs no spelling for: escaped marks and a trailing slash. */
function spellingsOf(path: string): string[] {
  const plain = [...new Set([path, path.replace(ESCAPED_MARK, decodeURIComponent)])].flatMap(looseSpellings);
  return [...new Set([...plain, ...plain.map((spelling) => spelling.replace(/(?<=.)\/$/, ''))])];
}

function withoutQuery(target: string): string {
  return target.split('?', 1)[0] as string;
}

/** As clients send it, and without a trailing slash. */
function encodedPrefix(prefix: string): string {
  return new URL(`http://host${prefix}`).pathname.replace(/\/$/, '');
}

function rooted(path: string): string {
  return path.startsWith('/') ? path : `/${path}`;
}
