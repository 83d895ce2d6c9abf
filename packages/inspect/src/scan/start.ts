// Runs the entry file until it would listen, and finds its host.

import cluster from 'node:cluster';
import { EventEmitter } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { Server } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Rig, scanners, type Target } from '@sluice/hosts/scan';
import { Failure, inOneLine } from '../base/failure.js';
import { pathOf } from '../base/files.js';
import { exportsOf } from '../base/modules.js';

export interface Started {
  readonly framework: string;
  readonly targets: () => readonly Target[];
  /** Undefined if the app did not start. */
  readonly listener: RequestListener | undefined;
  readonly notExamined: readonly string[];
}

interface Found {
  readonly framework: string;
  readonly rig: Rig;
  readonly server?: Server;
}

/** How long a file that exports its host may take to listen as well. */
const EXPORTED_WAIT_MS = 1000;
/** An app is taken for complete when it has gained no route for so long. */
const QUIET_MS = 200;
const MOST_QUIET_WAITS = 10;
const EXPORT_NAMES = ['host', 'app', 'server'];

export async function start(file: string, waitMs: number, mask: (text: string) => string): Promise<Started> {
  const path = pathOf(file);
  poseAsProgram(path);
  process.setSourceMapsEnabled(true);
  const servers: Server[] = [];
  let problem: string | undefined;
  let exported: unknown[] = [];
  let wake = (): void => {};
  const fail = (why: string): void => ((problem ??= why), wake());
  catchListening((server) => {
    servers.push(server);
    if (foundIn([server])) wake();
    // Its listener may hide the app, or the app's own server may be yet to come.
    else if (madeApps().length > 0) setTimeout(() => wake(), EXPORTED_WAIT_MS).unref();
  });
  poseAsWorker();
  catchEndings((thrown) =>
    fail(`${file} ${thrown instanceof Exit ? thrown.message : `threw ${inOneLine(thrown, mask)}`}`),
  );
  for (const scanner of scanners()) await scanner.watch?.(path);

  const deadline = Date.now() + waitMs;
  const waiting = (ms: number): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve;
      // With nothing left to do, the app will never listen.
      process.once('beforeExit', () => resolve());
      setTimeout(resolve, ms).unref();
    });
  const load = async (): Promise<void> => {
    const all: unknown[] = [];
    for (const name of EXPORT_NAMES) all.push(...(await exportsOf(file, name)));
    // Only true promises: Fastify is a thenable too.
    for (const [at, each] of all.entries()) if (each instanceof Promise) all[at] = await each;
    exported = all;
    if (foundIn(exported) || isPart(exported)) setTimeout(wake, EXPORTED_WAIT_MS).unref();
  };
  const waited = waiting(waitMs);
  const loaded = load().catch((error) =>
    fail(error instanceof Failure ? mask(withProblems(error)) : `${file} threw ${inOneLine(error, mask)}`),
  );
  await waited;
  // Routes may be added just after `listen`.
  await Promise.race([loaded, sleep(EXPORTED_WAIT_MS)]);
  await settled(servers);

  const made = madeApps();
  const listening = largest(servers);
  const found =
    listening ?? foundIn(exported) ?? largest(made) ?? (problem ? undefined : foundIn(appsAround(exported, path)));
  if (found !== undefined && problem === undefined) {
    const ready = waiting(Math.max(EXPORTED_WAIT_MS, deadline - Date.now())).then(() =>
      fail(`${file} did not get ready`),
    );
    const isReady = await Promise.race([ready, Promise.resolve(found.rig.ready?.()).then(() => true)]).catch((error) =>
      fail(`${file} threw ${inOneLine(error, mask)}`),
    );
    if (isReady)
      return tried(found, servers, listening !== undefined || foundIn(exported) !== undefined || made.length === 0);
  }
  return listed(
    found,
    problem ?? `${file} neither listens nor exports a host`,
    found === undefined && problem === undefined,
  );
}

function tried({ framework, rig, server: own }: Found, servers: readonly Server[], isSure: boolean): Started {
  const http = servers.filter((server) => server.listenerCount('request') > 0);
  // A server may have more in front of the host. Of several, nothing tells which is the host's.
  const server = own ?? (http.length === 1 ? http[0] : undefined);
  const others = new Set(http.filter((each) => each !== server).map((each) => each.listeners('request')[0]));
  others.delete(server?.listeners('request')[0]);
  const declared = scanners().some((scanner) => scanner.declared?.().length);
  if (declared && !isSure && server === undefined) return listed(undefined, 'the app did not listen in time', false);
  return {
    framework,
    targets: () => rig.targets(),
    listener: server === undefined ? rig.listener : (request, response) => server.emit('request', request, response),
    notExamined: [
      ...(others.size > 0 ? ['the other servers that the file starts'] : []),
      ...(isSure || server !== undefined
        ? []
        : ['whatever the file adds before it listens, for it did not get so far']),
    ],
  };
}

function listed(found: Found | undefined, why: string, lacksHost: boolean): Started {
  const declaring = scanners().find((scanner) => scanner.declared?.().length);
  const targets = declaring?.declared?.() ?? found?.rig.targets() ?? [];
  if (!targets.some(({ method }) => method !== 'USE')) {
    const advice =
      ' Give the file that starts an app of Express, Fastify, Koa, Hono or NestJS, or one that exports it as "host", "app" or by default. In a scan, import.meta.main is never true.';
    throw new Failure(`${why.replace(/\.$/, '')}.${lacksHost ? advice : ''}`);
  }
  const limit = declaring ? 'Their versions, and the global prefix and guards, are left out' : 'There may be more';
  return {
    framework: declaring?.name ?? found?.framework ?? '',
    targets: () => targets,
    listener: undefined,
    notExamined: [
      `any request, because ${why.replace(/^The /, 'the ').replace(/\.$/, '')}. The routes are listed as declared, and not tried. ${limit}`,
    ],
  };
}

function foundIn(values: readonly unknown[]): Found | undefined {
  for (const value of values) {
    const server = value instanceof Server ? value : undefined;
    for (const each of [value, ...(server?.listeners('request') ?? [])])
      for (const scanner of scanners()) {
        const rig = each === undefined || each === null ? undefined : scanner.rigOf(each);
        if (rig !== undefined) return { framework: scanner.name, rig, ...(server && { server }) };
      }
  }
  return undefined;
}

function withProblems({ message, problems }: Failure): string {
  return [message, ...problems.map((each) => `${each.code}: ${each.message}`)].join(' ');
}

function madeApps(): unknown[] {
  return scanners().flatMap((scanner) => scanner.made?.() ?? []);
}

/** Each route that the file has made, in whichever app or router. */
export function madeRoutes(): Target[] {
  const ofApps = madeApps().flatMap((app) => foundIn([app])?.rig.targets() ?? []);
  const ofRouters = scanners().flatMap((scanner) => scanner.madeRoutes?.() ?? []);
  return [...ofApps, ...ofRouters].filter(({ method }) => method !== 'USE');
}

/** Routes may be added after `listen`, and a larger app may listen after a small one, such as that for metrics. */
async function settled(servers: readonly Server[]): Promise<void> {
  const sizeOf = (value: unknown): number => foundIn([value])?.rig.targets().length ?? 0;
  const served = (): number => Math.max(0, ...servers.map(sizeOf));
  let size = served();
  if (size === 0) return sleep(10);
  for (let waits = 1; waits <= MOST_QUIET_WAITS; waits++) {
    await sleep(QUIET_MS);
    const before = size;
    size = served();
    const apps = waits * QUIET_MS < EXPORTED_WAIT_MS ? madeApps() : [];
    if (size === before && !(apps.length > 1 && apps.some((app) => sizeOf(app) > size))) return;
  }
}

function largest(apps: readonly unknown[]): Found | undefined {
  if (apps.length === 1) return foundIn(apps);
  const sized = apps
    .flatMap((app) => foundIn([app]) ?? [])
    .map((found) => ({ found, size: found.rig.targets().length }));
  return sized.sort((a, b) => b.size - a.size)[0]?.found;
}

function isPart(exported: readonly unknown[]): boolean {
  return exported.some((value) => typeof value === 'function');
}

/** Just the first, for making one runs the app's code. */
function appsAround(values: readonly unknown[], path: string): unknown[] {
  for (const value of values)
    for (const scanner of scanners()) {
      const app = scanner.appAround?.(value, path);
      if (app !== undefined) return [app];
    }
  return [];
}

/** Each server is told that it listens, and none does. */
function catchListening(onListen: (server: Server) => void): void {
  Server.prototype.listen = function (this: Server, ...args: unknown[]) {
    const callback = args.at(-1);
    if (typeof callback === 'function') this.once('listening', callback as () => void);
    const port = Number((args[0] as { port?: unknown } | undefined)?.port ?? args[0]) || 0;
    this.address = () => ({ address: '127.0.0.1', family: 'IPv4', port });
    process.nextTick(() => {
      this.emit('listening');
      onListen(this);
    });
    return this;
  };
}

/** For the files that listen only when they are the program. */
function poseAsProgram(path: string): void {
  process.argv.splice(1, Infinity, path);
  const main = existsSync(path) ? realpathSync(path) : path;
  // Each `require.main` is taken from this. A CommonJS module is in the cache before it runs.
  const { cache } = createRequire(main);
  Object.defineProperty(process, 'mainModule', { configurable: true, get: () => cache[main] });
}

/** A forked worker would be out of the scan's reach: it would open a port and run handlers. */
function poseAsWorker(): void {
  const nothing = (): void => {};
  const idle = (): EventEmitter =>
    Object.assign(new EventEmitter(), {
      id: 1,
      process: Object.assign(new EventEmitter(), { pid: process.pid, kill: nothing }),
      send: nothing,
      kill: nothing,
      disconnect: nothing,
    });
  const roles = { isPrimary: false, isMaster: false, isWorker: true };
  // In a worker, a UDP socket asks `_getServer` for its port.
  Object.assign(cluster, roles, { worker: idle(), fork: idle, _getServer: nothing });
  syncBuiltinESMExports();
}

class Exit extends Error {}

/** An app that fails, or a middleware that throws where nothing catches it, must not end the scan. */
function catchEndings(onEnd: (thrown: unknown) => void): void {
  const [emit, exit] = [process.emit.bind(process), process.exit.bind(process)];
  Reflect.set(process, 'emit', (name: string, ...args: unknown[]) => {
    if (name === 'disconnect') exit();
    if (name !== 'uncaughtException' && name !== 'unhandledRejection')
      return Reflect.apply(emit, process, [name, ...args]);
    onEnd(args[0]);
    return true;
  });
  const end = (): never => {
    const thrown = new Exit('ended the process');
    onEnd(thrown);
    throw thrown;
  };
  Object.assign(process, { exit: end, abort: end });
}
