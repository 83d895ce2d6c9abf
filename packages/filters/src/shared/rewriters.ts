// The rules of `rewrite`, as functions of a path.

import { HttpError, key, type Key, type RequestView } from '@sluice/core';
import { looseSpellings } from '@sluice/core/http';
import { checkOptions, is, type OptionRule } from '@sluice/core/options';

/** One way to change a path. */
export interface RewriteRule {
  /** A prefix of whole segments, or a pattern. Either is compared with the canonical, percent-encoded path. */
  readonly from: string | RegExp;
  /** What takes the place of the match. After a pattern it may hold `$1`, `$<name>` and a query. */
  readonly to: string;
}

type Rewriter = (path: string, request: RequestView) => string | undefined;

export interface Rewriters {
  readonly exact: Rewriter;
  readonly caseBlind: Rewriter;
}

/** The path that guards go by, and what else the host might take the request for. */
export interface Reading {
  readonly path: string;
  readonly others: readonly string[];
}

/** The rules with `keepForHost` that a request has passed. They may also fit its page, once that is known. */
export const Aliases: Key<readonly Rewriters[]> = key("a host's aliases");

const isPrefix = is.matching(/^\/[^?#\\{}*]*$/, 'a literal path such as "/v1"');
const isPattern: OptionRule = {
  wanted: 'a RegExp without the flags g and y',
  test: (value) => value instanceof RegExp && !value.global && !value.sticky,
};

export function rewritersOf(rules: readonly RewriteRule[] | Rewriter): Rewriters {
  if (typeof rules === 'function') {
    const caseBlind: Rewriter = (path, request) => {
      const next = rules(path.toLowerCase(), request);
      // A function that returns what it was given has no rule for that path.
      return next === path.toLowerCase() && rules(path, request) === path ? undefined : next;
    };
    return { exact: rules, caseBlind };
  }
  return {
    exact: firstOf(rules.map((rule) => compile(rule, false))),
    caseBlind: firstOf(rules.map((rule) => compile(rule, true))),
  };
}

/** The host may apply its own version of a rule to spellings that this one misses (R53). */
export function rewritten({ path, others }: Reading, { exact, caseBlind }: Rewriters, request: RequestView): Reading {
  const next = exact(path, request) ?? path;
  const readings = new Set(others);
  for (const spelling of [...spellingsForRules(withoutQuery(path)), ...others]) {
    for (const rewriter of [exact, caseBlind]) {
      const target = rewriter(spelling, request) ?? spelling;
      if (addsAnAction(target, next, request)) throw misspelt();
      readings.add(withoutQuery(target));
    }
  }
  // The router tries the spellings of the new path itself.
  for (const spelling of spellingsForRules(withoutQuery(next))) readings.delete(spelling);
  return { path: next, others: [...readings] };
}

function firstOf(rewriters: readonly Rewriter[]): Rewriter {
  return (path, request) => {
    for (const rewriter of rewriters) {
      const next = rewriter(path, request);
      if (next !== undefined) return next;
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
function spellingsForRules(path: string): string[] {
  const plain = [...new Set([path, path.replace(ESCAPED_MARK, decodeURIComponent)])].flatMap(looseSpellings);
  return [...new Set([...plain, ...plain.map((spelling) => spelling.replace(/(?<=.)\/$/, ''))])];
}

const METHOD = /^\W*[_.]method(?:$|[[\]])/i;
/** Astro runs no action for a GET. */
const METHOD_OR_ACTION = /^\W*[_.](?:method|action)(?:$|[[\]])/i;

/** Whether its query names a method or an action that is not judged. A reading keeps only the path, and would lose that. */
export function addsAnAction(target: string, judged: string, request: RequestView): boolean {
  if (!target.includes('?')) return false;
  const names = request.method === 'GET' || request.method === 'HEAD' ? METHOD : METHOD_OR_ACTION;
  const own = fieldsIn(judged, names);
  // A function that is asked in lower case gives its own values back in lower case.
  const folded = own.map((field) => field.replace(/=.*/s, (value) => value.toLowerCase()));
  const known = [...own, ...folded, ...fieldsIn(request.url.search, names)];
  // Some hosts split a query at ";" too, and end a name at a NUL. Astro does not, so such a field is never known.
  const loose = target.replace(/;/g, '&').replace(/%00[^=&]*/g, '');
  return [target, loose].flatMap((each) => fieldsIn(each, names)).some((field) => !known.includes(field));
}

function fieldsIn(target: string, names: RegExp): string[] {
  const fields = [...new URLSearchParams(target.slice(withoutQuery(target).length))];
  return fields.filter(([name]) => names.test(name)).map((field) => field.join('='));
}

export function misspelt(): HttpError {
  return new HttpError(400, { detail: 'The path could be read as another. Spell it as the framework does.' });
}

export function withoutQuery(target: string): string {
  return target.split('?', 1)[0] as string;
}

/** As clients send it, and without a trailing slash. */
function encodedPrefix(prefix: string): string {
  return new URL(`http://host${prefix}`).pathname.replace(/\/$/, '');
}

function rooted(path: string): string {
  return path.startsWith('/') ? path : `/${path}`;
}
