// Fastify's own objects, as far as Sluice reads them. It shows a route's hooks only under symbols of its own.

import type { IncomingMessage, ServerResponse } from 'node:http';

export type Done = (error?: Error) => void;
export type Hook = (request: Request, reply: Reply, done: Done) => unknown;
export type Hooks = Partial<Record<(typeof HOOKS_THAT_MAY_ANSWER)[number], Hook[] | Hook | null>>;

export interface Request {
  readonly raw: IncomingMessage & { originalUrl?: string };
  readonly params: Readonly<Record<string, unknown>> | undefined;
  readonly is404: boolean;
}

export interface Reply {
  readonly raw: ServerResponse;
  getHeaders(): Record<string, number | string | string[] | undefined>;
  hijack(): unknown;
}

export interface Fastify {
  readonly server: unknown;
  readonly prefix: string;
  readonly routing: (request: IncomingMessage, response: ServerResponse) => unknown;
  addHook(name: string, hook: (this: Fastify, ...args: never[]) => unknown): unknown;
  setNotFoundHandler(...args: unknown[]): unknown;
  ready(): PromiseLike<unknown>;
}

export interface RouteOptions extends Hooks {
  readonly method: string | readonly string[];
  readonly url: string;
  readonly constraints?: Readonly<Record<string, unknown>>;
  readonly handler: unknown;
}

/** What Fastify has made of a route, or of a not-found handler, once it is ready. */
export interface RouteContext extends Hooks {
  readonly server: Fastify;
  readonly config: { readonly url?: string; readonly method?: string | readonly string[] };
  readonly handler: unknown;
  readonly onRequest: Hook[];
}

export const HOOKS_THAT_MAY_ANSWER = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const;

export function isFastify(value: unknown): value is Fastify {
  const { addHook, routing } = Object(value) as Partial<Fastify>;
  return typeof addHook === 'function' && typeof routing === 'function';
}

export function symbolOf(owner: object, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find(({ description }) => description === `fastify.${name}`);
}

/** The value that an object has of its own under one of Fastify's symbols. */
export function hidden(owner: object, name: string): unknown {
  const symbol = symbolOf(owner, name);
  return symbol && Reflect.get(owner, symbol);
}

export function hooksIn(owner: Hooks): Hook[] {
  return HOOKS_THAT_MAY_ANSWER.flatMap((name) => owner[name] ?? []);
}

/** A plugin, and each that it was registered in. */
export function lineOf(plugin: Fastify): Fastify[] {
  const outer: unknown = Object.getPrototypeOf(plugin);
  return [plugin, ...(isFastify(outer) ? lineOf(outer) : [])];
}

/** A plugin, and each that was registered in it. */
export function familyOf(plugin: Fastify): Fastify[] {
  return [plugin, ...((hidden(plugin, 'children') ?? []) as Fastify[]).flatMap(familyOf)];
}

/** With those that it inherits. */
export function hooksOf(plugin: Fastify): Hooks & { readonly onRequest: Hook[] } {
  return hidden(plugin, 'hooks') as Hooks & { readonly onRequest: Hook[] };
}
