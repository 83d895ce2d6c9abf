import type { HostRules } from '@sluice/core';
import type { Stop, StopMatch } from '../model/framework.js';
import { constraintsOf, noteConstraints } from '../model/listing.js';
import { noteOf } from '../model/notes.js';
import { type Guard, guardOf, rulesOf, without } from '../model/rules.js';
import { NO_PARAMS, roleOf, withParams } from '../model/stops.js';
import { methodsToList, ROOT } from '../paths/host-path.js';
import { readPattern } from '../paths/patterns.js';
import {
  type Fastify,
  type Hook,
  type Hooks,
  hooksIn,
  hooksOf,
  lineOf,
  type Request,
  type RouteOptions,
} from './internals.js';

/** By these, @fastify/middie and @fastify/express run mounted handlers. */
const MOUNTING_HOOK = /^(?:bound )?run(?:Middie|Connect)$/;

const ofPlugin = new WeakMap<Fastify, HostRules>();

const anywhere = (): StopMatch => ({ params: NO_PARAMS });
const withOwnParams = (_: string, request: Request): StopMatch => ({ params: withParams(NO_PARAMS, request.params) });

export function guardsIn(owner: Hooks): Guard[] {
  return hooksIn(owner).flatMap((hook) => guardOf(hook) ?? []);
}

/** By plugin and not by order, for a hook that is added to the root late runs after those of its plugins. */
function inheritedIn(plugin: Fastify): HostRules[] {
  const line = lineOf(plugin);
  return line.flatMap((each, index) => {
    const outer = line[index + 1];
    const guards = without(guardsIn(hooksOf(each)), outer === undefined ? [] : guardsIn(hooksOf(outer)));
    if (guards.length === 0) return [];
    const [rules, known] = [rulesOf(guards, `plugin ${each.prefix || '/'}`), ofPlugin.get(each)];
    const sizeOf = ({ bindings, filters }: HostRules): number => bindings.length + filters.length;
    if (known === undefined || sizeOf(known) !== sizeOf(rules)) ofPlugin.set(each, rules);
    return ofPlugin.get(each) as HostRules;
  });
}

/** One for each method. */
export function routeStops(
  plugin: Fastify,
  method: string | readonly string[],
  url: string,
  own: readonly Guard[],
  config: object | undefined,
  constraints?: RouteOptions['constraints'],
): Stop[] {
  const paths = readPattern(url.replace(/(?<=.)\/$/, ''), 'fastify');
  const note = noteOf(config);
  const noted = note?.kind === 'route' ? note : { guards: [], inherited: [] };
  const guards = [...own, ...noted.guards];
  noteConstraints(guards, { ...constraints, ...constraintsOf(noted.guards) });
  const inherited = [...noted.inherited, ...inheritedIn(plugin)];
  return methodsToList([method].flat()).map((each) => ({
    kind: 'route',
    method: each,
    paths,
    guards,
    inherited,
    match: withOwnParams,
  }));
}

export function notFoundStop(plugin: Fastify, guards: readonly Guard[]): Stop {
  const paths = readPattern(plugin.prefix, 'fastify');
  const inherited = inheritedIn(plugin);
  return {
    kind: 'middleware',
    method: '*',
    paths,
    name: 'not-found handler',
    role: 'handler',
    guards,
    inherited,
    match: anywhere,
  };
}

export function hookStop(name: string, hook: Hook): Stop {
  const role = roleOf({ name: hook.name, length: 0 }, 0) === 'headers' ? 'headers' : 'hooks';
  return {
    kind: 'middleware',
    method: '*',
    paths: [ROOT],
    name: `${name} hook ${hook.name}`.trim(),
    role,
    handler: hook,
    guards: [],
    match: anywhere,
  };
}

/** Stands for all the hooks that come before a route's guard. */
export function hooksStop(hooks: readonly Hook[]): Stop {
  const role = hooks.some(({ name }) => MOUNTING_HOOK.test(name)) ? undefined : 'hooks';
  return { kind: 'middleware', method: '*', paths: [ROOT], role, guards: [], match: anywhere };
}
