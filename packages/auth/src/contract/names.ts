// A name is unique only at its issuer, and everything after authentication tells callers apart by name alone.

import { type Policy, type Principal, type Problem, type RequestView, toPrincipal } from '@sluice/core';
import { is } from '@sluice/core/options';
import type { Rules } from '../shared/options.js';
import type { Identity } from './identity.js';

/** How the names from one login or authenticator relate to those from the app's others. */
export interface NameOptions {
  /**
   * Goes in front of every name from here, such as 'google:', after your own function has had its say. It cannot end in
   * a letter or a digit.
   */
  readonly namePrefix?: string | undefined;
  /** A name from here is the same person as that name from anywhere else: they share users, or your code maps them. */
  readonly sameUsers?: boolean | undefined;
}

export const NAME_RULES: Rules = {
  // With 'g' for a prefix, nobody else could be called "grace".
  namePrefix: is.matching(
    /^\S{0,63}[^\s\p{L}\p{N}]$/u,
    "up to 64 characters without spaces, the last no letter or digit, such as 'google:'",
  ),
  sameUsers: is.boolean,
};

/** Where an authenticator's names come from. An app whose sources can give two people one name does not build. */
export interface NameSource extends NameOptions {
  /** What messages call it, such as 'bearer'. */
  readonly owner: string;
  /** Who chooses the names. Default: the app itself. */
  readonly issuer?: string | undefined;
  /** Which of the issuer's names they are, such as the claim that holds them. Default: the same as its others. */
  readonly kind?: string | undefined;
  /** All of them, without the prefix, if they are known at the start. No outside issuer may then give out one of these. */
  readonly only?: readonly string[] | undefined;
}

export function describeNames({ namePrefix, sameUsers }: NameOptions): Policy {
  return { namePrefix, sameUsers: sameUsers === undefined ? undefined : { allows: sameUsers } };
}

/** What one filter knows of the names that its app's sources keep for themselves. */
export class ReservedNames {
  #prefixes: readonly string[] = [];
  readonly #listed = new Set<string>();

  /** Takes note of an app's sources, and says which of them clash. A filter that is in several apps heeds them all. */
  learn(sources: readonly NameSource[]): Problem[] {
    this.#prefixes = [...new Set([...this.#prefixes, ...sources.flatMap(({ namePrefix }) => namePrefix ?? [])])];
    const apart = sources.filter(({ sameUsers }) => !sameUsers);
    for (const name of apart.flatMap(({ only = [], namePrefix = '' }) => only.map((each) => namePrefix + each)))
      this.#listed.add(name);
    const open = apart.filter(({ only }) => only === undefined);
    return open
      .flatMap((one, index) => open.slice(index + 1).flatMap((other) => clashOf(one, other) ?? []))
      .map((message) => ({ code: 'NAMES_MAY_COLLIDE', message }));
  }

  /** The caller under the name that the app knows them by, unless that is another source's. */
  named(source: NameSource | undefined, found: Identity, scheme: string, request: RequestView): Principal | undefined {
    let caller = toPrincipal(found, scheme);
    if (source?.namePrefix) caller = toPrincipal({ ...caller, name: source.namePrefix + caller.name }, scheme);
    return source !== undefined && this.#refuses(source, caller.name, request) ? undefined : caller;
  }

  /** Whether this name from `source` is another's, as when someone registers as "google:1". If so, `onError` hears. */
  #refuses(source: NameSource, name: string, request: RequestView): boolean {
    if (source.sameUsers || source.only !== undefined) return false;
    const isListed = source.issuer !== undefined && this.#listed.has(name);
    if (!isListed && (source.namePrefix !== undefined || !this.#prefixes.some((each) => name.startsWith(each))))
      return false;
    const why = isListed ? "is that of an API key's owner" : "starts with another source's namePrefix";
    const fix = 'Give it a namePrefix of its own, or sameUsers: true if that is one person.';
    request.report(new Error(`${labelOf(source)} gave a name that ${why}, so the caller was refused. ${fix}`));
    return true;
  }
}

function clashOf(one: NameSource, other: NameSource): string | undefined {
  const both = `${labelOf(one)} and ${labelOf(other)}`;
  const [short, long] = [one.namePrefix ?? '', other.namePrefix ?? ''].sort() as [string, string];
  const areSame = issuerOf(one) === issuerOf(other) && (one.kind ?? other.kind) === (other.kind ?? one.kind);
  if (short === '' && long !== '') {
    const isSplit = areSame && one.issuer !== undefined;
    return isSplit ? `${both} give one person two names. Give both the namePrefix '${long}'.` : undefined;
  }
  if (!long.startsWith(short) || (areSame && short === long)) return undefined;
  return `${both} can give two people the same name. Give one a namePrefix of its own, such as 'work:', or sameUsers: true if one name is one person at both.`;
}

function issuerOf({ issuer }: NameSource): string | undefined {
  return issuer?.replace(/\/$/, '');
}

function labelOf({ owner, issuer, kind }: NameSource): string {
  const details = [issuer, kind].filter((each) => each !== undefined);
  return details.length === 0 ? owner : `${owner} (${details.join(', ')})`;
}
