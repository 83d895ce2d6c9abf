// The ten steps as a Sluice app in front of a host, which has the same routes.

import { createApp, passOn, route } from '@sluice/core';
import { bindings, filters } from './filters.mjs';
import { prefixes } from './workload.mjs';

/** With `guards`, the host's routes carry the bindings themselves. */
export function appInFront({ guards = false } = {}) {
  const routes = (guards ? [] : prefixes()).map((prefix) => route('GET', `${prefix}/{id}`, { bindings }, passOn));
  return createApp({ host: true, providers: filters, routes });
}
