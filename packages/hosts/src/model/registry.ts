import type { App } from '@sluice/core';
import type { Framework, Host } from './framework.js';
import { GuardedHost } from './guarded-host.js';

interface Added {
  readonly framework: Framework;
  /** Here, so that a bundle with no framework holds none of the code for one. */
  readonly guard: (app: App, host: Host) => GuardedHost;
}

/** Shared with any other copy of this package. */
function added(): Added[] {
  return ((globalThis as Record<symbol, Added[] | undefined>)[Symbol.for('sluice.frameworks')] ??= []);
}

/**
 * Lets the adapters and the `sluice` command find a framework's apps. It replaces an earlier one of the same name.
 *
 * @example
 * addFramework({ name: 'tiny', hostOf: () => undefined });
 */
export function addFramework(framework: Framework): void {
  const others = added().filter((each) => each.framework.name !== framework.name);
  added().splice(0, Infinity, { framework, guard: (app, host) => GuardedHost.of(app, host) }, ...others);
}

/**
 * The host that a value is or leads to, with `app` in front of it. It asks the frameworks that were added.
 *
 * @example
 * findHost(app, hono)?.list();
 */
export function findHost(app: App, value: unknown): GuardedHost | undefined {
  for (const { framework, guard } of added()) {
    const host = framework.hostOf(value);
    if (host !== undefined) return guard(app, host);
  }
  return undefined;
}
