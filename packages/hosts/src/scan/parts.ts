// What the frameworks share in making their parts.

import { roleOf } from '../model/stops.js';
import type { Part, Trial } from './scanner.js';

export type Code = (...args: never[]) => unknown;

/** What a framework that adds its routes to another, as NestJS does, knows of a function that it has added. */
export interface Insider {
  /** `route` holds a handler that is stubbed further in. `unlisted` is the framework's own, and harmless. */
  readonly kind: 'route' | 'middleware' | 'unlisted';
  readonly code?: unknown;
  readonly name?: string | undefined;
  /** What a request needs to be for this route. */
  readonly headers?: Readonly<Record<string, string>>;
}

export const INSIDER = 'sluice:scan';
export const insiders: WeakMap<object, Insider> = new WeakMap();
/** The handler of the inner framework's route that a request is in. */
export const innerHandlers: WeakMap<Trial, Part> = new WeakMap();

export function insiderOf(code: object): Insider | undefined {
  const metadata = Reflect as { getOwnMetadata?(key: string, owner: object): Insider | undefined };
  return insiders.get(code) ?? metadata.getOwnMetadata?.(INSIDER, code);
}

/** Whether it can call `next`, which is its parameter number `nextAt`. In doubt it can. */
export function mayCallNext(code: Code, nextAt: number): boolean {
  const source = Function.prototype.toString.call(code);
  if (source.includes('[native code]')) return code.length === 0 || code.length >= nextAt;
  if (/\barguments\b/.test(source)) return true;
  const [head = '', list = ''] = /^[^(=]*\(([^)]*)\)/.exec(source) ?? [];
  if (/\.\.\.|=/.test(list)) return true;
  if (code.length < nextAt) return false;
  const name = /[{[/]/.test(list) ? undefined : list.split(',')[nextAt - 1]?.trim();
  return (
    name === undefined ||
    source
      .slice(head.length)
      .split(/[^\w$]+/)
      .includes(name)
  );
}

/** Such a function answers nothing, so at the end of a route the one before it is the handler. */
export function onlyCallsNext(code: Code): boolean {
  const source = String(code);
  return (
    source.length < 200 &&
    /^[^(]*\([^()]*,\s*([\w$]+)\s*\)\s*(?:=>)?\s*\{?\s*(?:return\s+)?(?:await\s+)?\1\(\)[\s;}]*$/.test(source)
  );
}

/** A function that cannot pass a request on is a handler wherever it stands. */
export function partFor(code: Code, nextAt: number, route?: object, isLast = false, isFollowed = false): Part {
  const insider = insiderOf(code);
  if (insider !== undefined) {
    const kind = insider.kind === 'route' ? 'handler' : 'middleware';
    return { kind, code: insider.code ?? code, name: insider.name, route: kind === 'handler' ? route : undefined };
  }
  const mayPass = mayCallNext(code, nextAt);
  if (isLast || !mayPass) return { kind: 'handler', code, route, mayPass, mayGuard: mayPass && isFollowed };
  const isFiles = route === undefined && roleOf(code, nextAt) === 'files';
  return { kind: isFiles ? 'files' : 'middleware', code, route };
}

/** Runs a part in a framework whose middleware returns a promise. */
export async function runWithPromise(
  trial: Trial,
  part: Part,
  subjects: readonly unknown[],
  host: { run(next: () => Promise<unknown>): unknown; next(): Promise<unknown>; answer(): unknown },
): Promise<unknown> {
  const order = trial.enter(part, subjects);
  if (order !== 'run') return order === 'skip' ? host.next().then(() => undefined) : host.answer();
  try {
    return await host.run(() => (trial.pass(part), host.next()));
  } catch (error) {
    trial.fail(error);
    throw error;
  }
}

/** Frameworks, and Sluice, read a function's name, length, source and properties. */
export function disguised<T extends Code>(wrapper: T, code: Code): T {
  return Object.defineProperties(Object.assign(wrapper, code), {
    name: { value: code.name },
    length: { value: code.length },
    toString: { value: () => String(code), configurable: true },
  });
}
