import type { Problem } from '@sluice/core';
import type { GuardedHost, ListedRoute } from '@sluice/hosts';
import type { HostPath } from '@sluice/hosts/paths';

/** An operation of a host's OpenAPI document, under one of its servers. */
export interface DocumentedRoute extends HostPath {
  /** "*" for every method. */
  readonly method: string;
}

/** What a host may answer, by its module or by its document. */
export interface HostListing {
  readonly routes: readonly (ListedRoute | DocumentedRoute)[];
  /** Undefined for a document, which shows no guards. */
  readonly guarded?: GuardedHost;
  /** What is wrong with its guards, or with the app's areas. */
  readonly faults: readonly Problem[];
  readonly notExamined: readonly string[];
}

/** Snapshots and `--allow` values of 0.2.0 have a wildcard after the mount of some middleware. */
export function withPlainMount(name: string): string {
  return name.replace(/^USE (\S*)\/\* \(/, (_, mount: string) => `USE ${mount || '/'} (`);
}
