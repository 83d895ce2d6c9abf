// What the command itself needs.

import { express } from './express.js';
import { fastify } from './fastify.js';
import { hono } from './hono.js';
import { koa } from './koa.js';
import { nest } from './nest.js';
import { type Scanner, shared, TRIAL_HEADER, type Trial } from './scanner.js';

let lastId = 0;

/**
 * For a tool: those that were added, and then the built-in ones. They change an app so that it can never serve again.
 *
 * @example
 * scanners().map(({ name }) => name);
 */
export function scanners(): Scanner[] {
  return [...shared.scanners, nest, express, fastify, koa, hono];
}

/**
 * For a tool: `send` gets the headers by which `trialOf` finds this trial, until its promise settles.
 *
 * @example
 * const run = (trial: Trial) => withTrial(trial, async (headers) => trialOf({ headers }));
 */
export async function withTrial<T>(trial: Trial, send: (headers: Record<string, string>) => Promise<T>): Promise<T> {
  const id = String(++lastId);
  shared.trials.set(id, trial);
  try {
    return await send({ [TRIAL_HEADER]: id });
  } finally {
    shared.trials.set(id, ENDED);
  }
}

/** A request that wakes up after its trial runs nothing more. */
const ENDED: Trial = { current: undefined, enter: () => 'answer', pass() {}, fail() {} };
