// What a list of authenticators asks of the filter that holds it.

import { andThen, type Filter, type MaybePromise, type RequestView, type ResponseContext } from '@sluice/core';
import { checkOptions } from '@sluice/core/options';
import type { Authenticator, AuthenticatorFunction } from '../contract/authenticator.js';
import { NAME_RULES } from '../contract/names.js';
import { badOption } from '../shared/options.js';

export type List = readonly Authenticator[];

export function checkedList(owner: string, entries: readonly unknown[]): List {
  // Unlike `map`, this visits the holes of a list.
  return Array.from(entries, (given, index) => {
    const entry = given as Partial<Authenticator> | AuthenticatorFunction | undefined;
    if (typeof entry === 'function') return { scheme: 'custom', authenticate: entry };
    const { namePrefix, sameUsers } = entry?.nameSource ?? {};
    checkOptions(`${owner}: the nameSource of entry ${index}`, { namePrefix, sameUsers }, NAME_RULES);
    if (typeof entry?.scheme === 'string' && typeof entry.authenticate === 'function') return entry as Authenticator;
    throw badOption(
      `${owner}: entry ${index} is no authenticator. Give a function of the request, or { scheme, challenge, authenticate }.`,
    );
  });
}

/** Only those that an authenticator needs, for each hook costs a request something. */
export function membersFor(
  list: List,
  respondsTo: (request: RequestView) => boolean = () => true,
): Pick<Filter, 'needs' | 'response' | 'start'> {
  const needs = [...new Set(list.flatMap((each) => each.needs ?? []))];
  const responding = list.filter((each) => each.response !== undefined);
  function response(request: RequestView, answer: ResponseContext): MaybePromise<void> {
    if (!respondsTo(request)) return;
    let done: unknown;
    for (const each of responding) done = andThen(done, () => each.response?.(request, answer));
    return andThen(done, () => {});
  }
  async function start(): Promise<void> {
    for (const authenticator of list) await authenticator.start?.();
  }
  return {
    ...(needs.length > 0 && { needs }),
    ...(responding.length > 0 && { response }),
    ...(list.some((each) => each.start !== undefined) && { start }),
  };
}
