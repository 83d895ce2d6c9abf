import type { HostRules } from '@sluice/core';
import { type Guard, guardOf, rulesOf, without } from '../model/rules.js';
import { type Controller, usedBy } from './internals.js';

export function guardsAmong(used: readonly unknown[]): Guard[] {
  return used.flatMap((each) => guardOf(each) ?? []);
}

/** Nearest first: the controller's own, those of each base class, and the global ones. */
export function inheritedBy({ instance, metatype }: Controller, global: readonly unknown[]): HostRules[] {
  const own = metatype?.prototype === Object.getPrototypeOf(instance) && metatype ? metatype : instance.constructor;
  return [...ofClass(own, guardsAmong(usedBy(own))), ...level(guardsAmong(global), 'global guards')];
}

/** `left` are those that Nest runs, and that no subclass has added. */
function ofClass(owner: { readonly name: string }, left: readonly Guard[]): HostRules[] {
  if (left.length === 0) return [];
  const base = Object.getPrototypeOf(owner) as typeof owner;
  const added = without(left, guardsAmong(usedBy(base)));
  return [...level(added, `controller ${owner.name}`), ...ofClass(base, without(left, added))];
}

function level(guards: readonly Guard[], from: string): HostRules[] {
  return guards.length === 0 ? [] : [rulesOf(guards, from)];
}
