// Runs generated hosts, with and without Sluice, and tells what each request did there.

import { once } from 'node:events';
import { Agent, type IncomingMessage, request as httpRequest, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { authenticated, authorize, permitAll, rolesAllowed } from '@sluice/auth';
import { type App, area, createApp, type Filter, type Outcome, passOn, reportOnly, route } from '@sluice/core';
import { expect, vi } from 'vitest';
import { whole } from '../../../support/sites.js';
import { AS, keys } from '../support.js';
import { type Build, type Built, OVERRIDE, THROUGH, type Wiring } from './build.js';
import type { Node, Policy, Sent } from './generate.js';

export type Caller = keyof typeof AS;

/** A handler or a guard that a request came to, with the request as it was then. */
export interface Step {
  readonly node: Node;
  readonly method: string;
  readonly path: string;
}

export interface Result {
  readonly status: number;
  readonly text: string;
  readonly steps: readonly Step[];
  readonly wouldRefuse: Outcome['wouldRefuse'];
}

export interface Site {
  ask(sent: Sent, caller?: Caller, isThrough?: boolean): Promise<Result>;
}

const BINDINGS = { open: permitAll, member: authenticated, admin: rolesAllowed('admin') };
const ENFORCERS = { enforcing: [authorize()], reporting: [reportOnly(authorize())], forgetful: [] };
const PATIENCE = { timeout: 5000, interval: 1 };

/** The hosts of one run of a property. */
export class Stage {
  readonly #wiring: Wiring;
  readonly #files: string;
  readonly #servers: Server[] = [];
  readonly #agent = new Agent({ keepAlive: true });
  #lastError: unknown;

  constructor(wiring: Wiring, files: string) {
    this.#wiring = wiring;
    this.#files = files;
  }

  /** With no Sluice, and no guards. */
  bare(nodes: readonly Node[]): Promise<Site> {
    return this.#open(nodes, undefined, undefined, []);
  }

  /** With guards, and no Sluice. */
  unwired(nodes: readonly Node[]): Promise<Site> {
    return this.#open(nodes, undefined, (rule) => [BINDINGS[rule]], []);
  }

  guarded(nodes: readonly Node[], policy: Policy, mode: keyof typeof ENFORCERS = 'enforcing'): Promise<Site> {
    const log: Outcome[] = [];
    const pause = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
    const slow: Filter = { name: 'slow', priority: 1, preMatch: pause, request: pause, response: pause };
    const logger: Filter = { name: 'log', complete: (_, outcome) => void log.push(outcome) };
    const app = createApp({
      host: true,
      providers: [logger, keys(), ...ENFORCERS[mode], ...(policy.isAsync ? [slow] : [])],
      routes: [
        ...policy.areas.map(({ path, rule }) => area(path, { bindings: [BINDINGS[rule]] })),
        ...policy.passOns.map(({ method, path, rule }) => route(method, path, { bindings: [BINDINGS[rule]] }, passOn)),
      ],
      // It ends in a 500, which no law allows unless it asks for one.
      onError: (error) => void (this.#lastError = error),
    });
    const reader: Filter = { name: 'reader', request: async (request) => void (await request.body.raw()) };
    const inGuard = !policy.isAsync ? [] : [mode === 'reporting' ? reportOnly(reader) : reader];
    return this.#open(nodes, app, (rule) => [BINDINGS[rule], rule === 'admin' ? inGuard : []], log);
  }

  close(): void {
    this.#agent.destroy();
    for (const server of this.#servers) server.close().closeAllConnections();
  }

  async #open(
    nodes: readonly Node[],
    app: App | undefined,
    rulesFor: Build['rulesFor'],
    log: Outcome[],
  ): Promise<Site> {
    const steps: Step[] = [];
    let waiting = 0;
    const built = await this.#wiring.build({
      nodes,
      app,
      rulesFor,
      files: this.#files,
      note: (node, method, path) => void steps.push({ node, method, path }),
      async waitFor(next) {
        waiting++;
        try {
          await next();
        } finally {
          waiting--;
        }
      },
    });
    if (typeof built !== 'function') {
      this.#servers.push(built);
      await once(built.listen(0, '127.0.0.1'), 'listening');
    }
    return {
      ask: async (sent, caller = 'stranger', isThrough = false) => {
        const answer = await this.#send(built, sent, { ...AS[caller], ...(isThrough && { [THROUGH]: '1' }) });
        // Where nothing tells of a start, the first request finds what would have stopped it.
        if (String(this.#lastError).includes('LATE_GUARD')) throw this.#lastError;
        const assertEnded = (): void =>
          expect({ waiting, logged: log.length }).toEqual({ waiting: 0, logged: app ? 1 : 0 });
        if (waiting > 0 || log.length !== (app ? 1 : 0)) await vi.waitFor(assertEnded, PATIENCE);
        return { ...answer, steps: steps.splice(0), wouldRefuse: log.pop()?.wouldRefuse ?? [] };
      },
    };
  }

  async #send(built: Built, sent: Sent, given: Record<string, string>): Promise<Pick<Result, 'status' | 'text'>> {
    const { method, path, override, isPreflight } = sent;
    const body = method === 'POST' ? '{}' : undefined;
    const headers = {
      ...(body && { 'content-type': 'application/json' }),
      ...given,
      ...(override && { [OVERRIDE]: override }),
      ...(isPreflight && { origin: 'https://app.test', 'access-control-request-method': 'DELETE' }),
    };
    if (typeof built === 'function') {
      const response = await built(new Request(`http://localhost${path}`, { method, headers, body }));
      return { status: response.status, text: await response.text() };
    }
    const { port } = built.address() as AddressInfo;
    const call = httpRequest({ host: '127.0.0.1', port, method, path, headers, agent: this.#agent });
    call.setTimeout(PATIENCE.timeout, () => call.destroy(new Error(`${method} ${path} was left hanging.`)));
    const [response] = (await once(call.end(body), 'response')) as [IncomingMessage];
    // A stack trace shows who called the host.
    const text = String(await whole(response)).replace(/<br>.*/s, '');
    return { status: response.statusCode as number, text };
  }
}
