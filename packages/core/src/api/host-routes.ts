// The contract between the engine and a host whose own router is the match. `@sluice/hosts` implements it.

import type { Bound } from './binding.js';
import type { RouteDescription } from './description.js';
import type { Filter } from './filter.js';

/** What one `guard` was given. */
export interface HostRules {
  /** As `describe` shows it: "route", or "router /admin". */
  readonly from: string;
  readonly bindings: readonly Bound[];
  readonly filters: readonly Filter[];
  /** It is mounted at a path that the route does not spell out, so no exemption of the route cancels it. */
  readonly isHeld?: boolean;
}

/** A host's route or middleware, with the rules written beside it. It is the same object for every request. */
export interface RouteInHost {
  /** '*' for any. */
  readonly method: string;
  /** As the host writes it. */
  readonly path: string;
  /** Nearest first, beginning with the route's own. Empty when no `guard` reaches it. */
  readonly rules: readonly HostRules[];
  /** Whether it is written under this area. If not, it only happens to take requests there, and cannot open it. */
  isUnder(area: string): boolean;
}

/** What the host's router has chosen for a request. */
export interface HostMatch {
  readonly route: RouteInHost;
  /** As the host reads them now, after any override or rewrite. */
  readonly method: string;
  readonly path: string;
  readonly params: Readonly<Record<string, string>>;
  /** The names in `params` that have another value at the mount of a guard. To read one is an error. */
  readonly ambiguous?: readonly string[] | undefined;
  /** False where the host may treat every method alike, as a mounted handler can (R50). */
  readonly tellsMethodsApart: boolean;
  /** The segments of `path`, from 0, that this route takes as variables though a later route spells them out. */
  readonly shadowed?: readonly number[] | undefined;
  /** The host has answered a preflight before any route, and with no content. No `request` hook runs for that. */
  readonly isPreflight?: boolean;
}

/** What an app in front of a host makes of the rules beside the host's routes. */
export interface HostRoutes {
  /** Throws a ConfigError for all that `createApp` would refuse in these routes. Their filters then start with the app's. */
  check(matches: readonly HostMatch[]): void;
  /** The chain that such a request meets, as `App.describe` would show it with `policies`. Runs no filter. */
  describe(match: HostMatch): RouteDescription;
  /** Whether these rules cancel something, and leave no guard. */
  opens(rules: HostRules): boolean;
  /** Whether these rules choose the authenticators, as `authenticateWith` does. */
  choosesCaller(rules: HostRules): boolean;
  /** Whether a filter of the app, or of a guard that has been checked, `needs` the key `HostContext`. */
  readonly needsContext: boolean;
}
