// What `sluice scan` must know of a framework. The command goes by this alone.

import type { RequestListener } from 'node:http';
import type { HostPath } from '../paths/host-path.js';

/** One function that a request can meet. Keep it for as long as the host has that function there. */
export interface Part {
  /**
   * - `handler`: never runs.
   * - `files`: never runs, and passes on what is meant for a route.
   * - `validator`: the framework's own check of the input, so its 400 is not for who the caller is.
   */
  readonly kind: 'middleware' | 'handler' | 'files' | 'validator';
  /** The function as it was written. The command reads its name and its place. */
  readonly code: unknown;
  /** Default: the function's. */
  readonly name?: string | undefined;
  /** The same object for all parts of one route. What is mounted has none. */
  readonly route?: object | undefined;
  /** It is a route's copy of what runs for every route, and so is not worth naming beside one. */
  readonly isAppWide?: boolean | undefined;
  /** For a handler that may leave a request to what follows it. */
  readonly mayPass?: boolean | undefined;
  /** It is taken for the handler only because what follows it does nothing, so it may as well be a guard. */
  readonly mayGuard?: boolean | undefined;
}

/** A place in a file as it runs, before any source map. Both numbers start at 1. */
export interface Site {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A route, or something that is mounted. */
export interface Target {
  /** "*" for every method, and "USE" for what is mounted. */
  readonly method: string;
  /** With the prefixes of its routers. */
  readonly paths: readonly HostPath[];
  /** The handler, or the mounted function. Middleware with the method "*" gets no row, and is named as not examined. */
  readonly part: Part;
  /** Where it was added. Default: where its function is written. */
  readonly site?: Site | undefined;
  /** What a request needs to be for this route, such as a version. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Its guards and roles, where they are metadata. */
  readonly declared?: readonly string[] | undefined;
  /** Asks the host's own matchers, for a shape may hold more paths than the route does. */
  readonly takes?: ((path: string) => boolean) | undefined;
}

/** One request of a scan. The framework's code tells it of each part. */
export interface Trial {
  /** The part that has the request now. */
  readonly current: Part | undefined;
  /**
   * Call it before a part runs, and obey: `skip` goes on to the next, and `answer` sends an empty 200. `subjects` are
   * the objects from which the part could learn who calls.
   */
  enter(part: Part, subjects?: readonly unknown[]): 'run' | 'skip' | 'answer';
  /** The part has passed the request on. */
  pass(part: Part): void;
  /** Something has thrown, or has passed on an error. */
  fail(error: unknown): void;
}

/** An app whose handlers can no longer run. */
export interface Rig {
  /** In the order in which a request meets them. It may be asked again, and may have learnt more by then. */
  targets(): readonly Target[];
  /** For an app that has not listened. */
  readonly listener: RequestListener;
  /** Resolves when all its routes are added. */
  ready?(): PromiseLike<unknown>;
}

/** Teaches `sluice scan` a framework. */
export interface Scanner {
  readonly name: string;
  /** Before the entry file loads. It gets that file's absolute path. */
  watch?(file: string): void | Promise<void>;
  /** Given an export, a server or its request listener. */
  rigOf(value: unknown): Rig | undefined;
  /** The apps that it has seen being made, for one that a closure hides. */
  made?(): readonly unknown[];
  /** The routes of each router that it has seen, so that the scan can name those that it did not find in the app. */
  madeRoutes?(): readonly Target[];
  /** Makes an app of an export that is only a part of one, such as a plugin. It is asked when all else has failed. */
  appAround?(value: unknown, file: string): unknown;
  /** What can be listed of an app that has not started. */
  declared?(): readonly Target[];
}

interface Shared {
  scanners: readonly Scanner[];
  readonly trials: Map<unknown, Trial>;
}

/** The app may have another copy of this package than the command has. */
export const shared: Shared = ((globalThis as Record<symbol, Shared | undefined>)[Symbol.for('sluice.scan')] ??= {
  scanners: [],
  trials: new Map(),
});

/** A header, because that outlasts each copy that an adapter makes of a request. */
export const TRIAL_HEADER = 'x-sluice-trial';

/** For a request that the app has made itself. */
const NO_TRIAL: Trial = {
  current: undefined,
  enter: ({ kind }) => (kind === 'handler' ? 'answer' : kind === 'files' ? 'skip' : 'run'),
  pass() {},
  fail() {},
};

/**
 * Lets `sluice scan` try the apps of a framework. It replaces an earlier one of the same name.
 *
 * @example
 * addScanner({ name: 'tiny', rigOf: () => undefined });
 */
export function addScanner(scanner: Scanner): void {
  shared.scanners = [scanner, ...shared.scanners.filter(({ name }) => name !== scanner.name)];
}

/**
 * The trial of Node's request, or of a fetch `Request`. For any other request, one that only keeps handlers from running.
 *
 * @example
 * createServer((request) => trialOf(request).enter({ kind: 'handler', code: undefined }));
 */
export function trialOf({ headers }: { readonly headers: object }): Trial {
  const { get, [TRIAL_HEADER]: plain } = headers as Record<string, unknown>;
  const id: unknown = plain ?? (typeof get === 'function' ? get.call(headers, TRIAL_HEADER) : undefined);
  return shared.trials.get(id) ?? NO_TRIAL;
}
