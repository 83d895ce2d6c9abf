// A scan has a process of its own, so it may change the app's frameworks for good.

import { createRequire } from 'node:module';
import type { Site } from './scanner.js';

const OWN_FOLDER = new URL('..', import.meta.url).href;
const MOST_FRAMES = 16;
const patched = new WeakMap<object, Set<string>>();

/** Wraps a method once, on whichever of `instance` and its prototypes has it. */
export function patch<This, Args extends unknown[]>(
  instance: unknown,
  name: string,
  wrap: (method: (this: This, ...args: Args) => unknown) => (this: This, ...args: Args) => unknown,
): void {
  let owner = instance as Record<string, unknown> | null | undefined;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  if (!owner || patched.get(owner)?.has(name)) return;
  patched.set(owner, (patched.get(owner) ?? new Set<string>()).add(name));
  owner[name] = wrap(owner[name] as never);
}

/** The path of a module as `file` would find it. Undefined if it is not installed. */
export function resolveFrom(file: string, name: string): string | undefined {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return undefined;
  }
}

/** The nearest caller in the app's own code. */
export function callSite(): Site | undefined {
  const [format, limit] = [Reflect.get(Error, 'prepareStackTrace'), Error.stackTraceLimit];
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = (_, sites) => sites;
  Error.stackTraceLimit = MOST_FRAMES;
  Error.captureStackTrace(holder);
  const sites = holder.stack ?? [];
  Error.prepareStackTrace = format;
  Error.stackTraceLimit = limit;
  for (const site of sites) {
    const file = site.getFileName();
    if (file && !file.startsWith(OWN_FOLDER) && !/^node:|[\\/]node_modules[\\/]/.test(file))
      return { file, line: site.getLineNumber() ?? 1, column: site.getColumnNumber() ?? 1 };
  }
  return undefined;
}
