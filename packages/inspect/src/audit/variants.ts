// What tells apart the things that a host lists under one method and path.

import { groupedBy } from '../base/fields.js';
import type { HostListing } from '../hosts/listing.js';

type Listed = HostListing['routes'][number];

export interface HostName {
  readonly method: string;
  readonly path: string;
  /** Such as "version 2" for a route, or "#2" for the second middleware of one name at one mount. */
  readonly variant?: string | undefined;
}

export function hostName({ method, path, variant }: HostName): string {
  return `${method} ${path}${variantText(variant)}`;
}

export function variantText(variant: string | undefined): string {
  return variant === undefined ? '' : variant.startsWith('#') ? ` ${variant}` : ` (${variant})`;
}

export function variantsOf(routes: readonly Listed[]): Map<Listed, string | undefined> {
  const inHost = routes.filter((route) => 'place' in route);
  const variants = new Map<Listed, string | undefined>(inHost.map((route) => [route, route.constraint]));
  const middleware = inHost.filter(({ place }) => !place.isRoute);
  for (const namesakes of groupedBy(middleware, ({ path }) => path).values()) {
    // One middleware is listed once for each way to read its mount.
    for (const [at, readings] of [...groupedBy(namesakes, ({ place }) => place).values()].entries())
      for (const reading of readings) variants.set(reading, at === 0 ? undefined : `#${at + 1}`);
  }
  return variants;
}
