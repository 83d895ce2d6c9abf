// An audit of a host's route must count every route of the app through which a request can get to it.

import { area, binding, createApp, passOn, route } from '@sluice/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPattern } from '@sluice/hosts/paths';
import { auditOf } from '../src/audit/audit.js';
import { ok } from './support.js';

const Tag = binding<number>('Tag', { optional: true });
const pathOf = (segments: string[], end = '') => `/${[...segments, end].filter(Boolean).join('/')}`;
const some = (...segments: string[]) => fc.array(fc.constantFrom(...segments), { maxLength: 2 });

const declared = fc.record({
  method: fc.constantFrom('GET', 'HEAD', 'POST', '*'),
  segments: some('a', 'b', '1', '{N}', '{N}.a', '{N:\\d+}', '{N:\\D+}'),
  end: fc.constantFrom('', '', '{rest:.*}', '{rest:.+}'),
  passes: fc.boolean(),
});
const hostRoute = fc.record({
  method: fc.constantFrom('GET', 'POST', '*'),
  segments: some('a', 'b', '{v}'),
  end: fc.constantFrom('', '', '*'),
});

const VALUES = ['a', 'b', '1', '2', 'z', 'z.a', 'z2'];
const longer = (paths: string[][]) => paths.flatMap((path) => VALUES.map((value) => [...path, value]));
const PATHS = [[], ...longer([[]]), ...longer(longer([[]])), ...longer(longer(longer([[]])))];

function build(routes, areas) {
  try {
    return createApp({
      host: true,
      routes: [
        areas.map((segments, index) => area(pathOf(segments), { bindings: [Tag.with(index)] })),
        routes.map(({ method, segments, end, passes }) =>
          route(
            method,
            pathOf(
              segments.map((text, at) => text.replace('N', `v${at}`)),
              end,
            ),
            passes ? passOn : ok,
          ),
        ),
      ],
    });
  } catch (error) {
    if ((error as Error).name === 'ConfigError') return undefined;
    throw error;
  }
}

test('every request that gets to a route of the host takes a route that its row names', () => {
  let exact = 0;
  let runs = 0;
  fc.assert(
    fc.property(
      fc.array(declared, { maxLength: 4 }),
      fc.array(some('a', 'b'), { maxLength: 2 }),
      hostRoute,
      (routes, areas, host) => {
        const app = build(routes, areas);
        fc.pre(app !== undefined);
        const listed = readPattern(pathOf(host.segments, host.end), 'openapi').map((read) => ({
          ...read,
          method: host.method,
        }));
        const { rows, policy } = auditOf(app!, { routes: listed, notExamined: [] });
        const named = rows.at(-1)!.hostRoute!.through.map((reach) => reach.route.name);

        const passing = policy.routes.filter(({ answeredBy }) => answeredBy === 'host').map(({ name }) => name);
        const fits = (path: string[]) =>
          (host.end ? path.length >= host.segments.length : path.length === host.segments.length) &&
          host.segments.every((text, at) => text === '{v}' || text === path[at]);
        const methods = { GET: ['GET', 'HEAD'], POST: ['POST'], '*': ['GET', 'HEAD', 'POST', 'PUT'] }[host.method];
        const taken = PATHS.filter(fits)
          .flatMap((path) => methods.map((method) => app!.match(method, pathOf(path))))
          .flatMap((matched) => (typeof matched === 'number' || !passing.includes(matched.name) ? [] : matched.name));

        expect(named).toEqual(expect.arrayContaining([...new Set(taken)]));
        runs++;
        if (new Set(taken).size === named.length) exact++;
      },
    ),
  );
  // A row that named every route would pass the property.
  expect(exact / runs).toBeGreaterThan(0.8);
});
