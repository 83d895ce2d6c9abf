// People commit these files, and every later release must open them. A change to this shape takes a new version.
// Versions 2 and 3 only added fields, each marked below, so an older file is a newer one that lacks them.

import type { BindingDescription, Policy } from '@sluice/core';
import type { Access } from '../audit/access.js';
import type { Identity } from '../audit/policy.js';
import type { JsonObject } from './settings.js';

export const FORMAT = 'sluice-chains';
export const VERSION = 3;

export interface Snapshot {
  readonly format: typeof FORMAT;
  readonly version: 1 | 2 | typeof VERSION;
  /** Version 2: those of the app. */
  readonly limits?: Limits;
  /** Version 2: the global filters, as they are set where no route is matched. */
  readonly filters?: StoredFilters;
  readonly routes: readonly StoredRoute[];
  /** Version 2, when it was taken with --host-routes. */
  readonly hostRoutes?: readonly StoredHostRoute[];
  readonly areas: readonly StoredArea[];
  readonly unmatched: StoredHooks;
  readonly mappers: readonly string[];
}

export type Limits = Readonly<Record<string, number | 'any'>>;
export type StoredFilters = Readonly<Record<string, StoredFilter>>;

/** For each hook that some filter has, the filters in running order. */
export type StoredHooks = Readonly<Record<string, readonly string[]>>;

export interface StoredFilter {
  readonly effect?: Policy['effect'];
  readonly reportOnly?: true;
  /** What its `describePolicy` gave. */
  readonly settings?: JsonObject;
  /** For a filter without one: its hooks, as `functionText` gives them. */
  readonly code?: Readonly<Record<string, string>>;
}

/** What runs for a request, and why. */
export interface StoredChain {
  readonly answeredBy: string;
  readonly guards: readonly string[];
  /** Version 2. */
  readonly access?: Access;
  readonly bindings: readonly StoredBinding[];
  readonly hooks: StoredHooks;
  /** Version 2: only the filters and limits that differ from the snapshot's own. */
  readonly filters?: StoredFilters;
  readonly limits?: Limits;
}

export interface StoredRoute extends Identity, StoredChain {
  /** Version 2: it stands for what is left to the host under a prefix. */
  readonly isFallback?: true;
  /** Version 2: other methods on its path get 405, except at a route that the host's router has chosen. */
  readonly closesOtherMethods?: true;
  /** The routes that win a tie with it, by having been declared first. Most have none. */
  readonly after?: readonly string[];
}

/** Where a binding is declared can matter: a nearer one may override or lift it. */
export interface StoredBinding extends BindingDescription {
  readonly from: string;
  /** 0 for the nearest. Only the places that declare a binding count. */
  readonly level: number;
  /** Version 2: a value that is a function, as `functionText` gives it. */
  readonly code?: string;
  /** Version 3: the app's own functions that `code` uses, each with its position. */
  readonly calls?: readonly string[];
  /** Version 2: the filters that obey it or that it switches off, if all that it does shows in their policies. */
  readonly usedBy?: readonly string[];
}

export interface StoredHostRoute {
  readonly method: string;
  readonly path: string;
  /** Version 3: what tells it from others of its method and path. */
  readonly variant?: string;
  /** Version 3: the host's routes that overlap it and may come first. */
  readonly after?: readonly string[];
  /** Whoever meets any of these may call. */
  readonly access: readonly Access[];
  /** Version 3: every chain that it can meet, if a guard changes any. Otherwise they are those of `routes`. */
  readonly chains?: readonly StoredHostChain[];
}

export interface StoredHostChain extends StoredChain {
  /** The app's route that leads there. */
  readonly through: string;
  /** Where a guard is mounted that only some of the route's requests pass. */
  readonly behind?: string;
}

export interface StoredArea {
  readonly path: string;
  readonly bindings: readonly string[];
  readonly filters: readonly string[];
}

export function chainsIn({ routes, hostRoutes = [] }: Snapshot): StoredChain[] {
  return [...routes, ...hostRoutes.flatMap(({ chains = [] }) => chains)];
}
