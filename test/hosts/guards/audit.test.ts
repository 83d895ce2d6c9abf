// What the `sluice` command says of a host's routes, against real requests to that same host.

import { authenticated, authorize, denyAll, permitAll, rolesAllowed } from '@sluice/auth';
import { area, createApp, passOn, route } from '@sluice/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { GuardedHost } from '../../../packages/hosts/src/model/guarded-host.js';
import { auditOf } from '../../../packages/inspect/src/audit/audit.js';
import { takenBy } from '../../../packages/inspect/src/audit/taken.js';
import { listingOf } from '../../../packages/inspect/src/hosts/load.js';
import { HOSTS, keys, statuses } from './support.js';

const RULES = { permitAll, denyAll, authenticated, admin: rolesAllowed('admin') };
/** Whether a stranger, a member and an admin get through. */
const ADMITTED = {
  anyone: [true, true, true],
  'signed in': [false, true, true],
  'role admin': [false, false, true],
  nobody: [false, false, false],
};

const rule = fc.constantFrom(...Object.keys(RULES));
const maybeRule = fc.option(rule, { nil: undefined, freq: 3 });
const routes = fc.uniqueArray(
  fc.tuple(fc.constantFrom('get', 'delete'), fc.constantFrom('/x', '/y', '/:id', '/x/:id', '/:id/y'), maybeRule),
  { selector: ([method, path]) => `${method} ${path}`, minLength: 1, maxLength: 4 },
);
const routersOf = (prefixes: string[], inner: fc.Arbitrary<unknown[]>) =>
  fc.uniqueArray(fc.record({ prefix: fc.constantFrom(...prefixes), rules: maybeRule, routes: inner }), {
    selector: ({ prefix }) => prefix,
    maxLength: 2,
  });
const joined = (...lists: fc.Arbitrary<unknown[]>[]) => fc.tuple(...lists).map((each) => each.flat());
const hosts = joined(routes, routersOf(['/a', '/b'], joined(routes, routersOf(['/c'], routes))));
const declarations = fc.uniqueArray(
  fc.tuple(fc.constantFrom('area /a', 'area /a/c', 'GET /x', 'GET /a/y', 'DELETE /b/{id}'), rule),
  { selector: ([line]) => line, maxLength: 2 },
);

const withRules = (items) =>
  items.map((item) =>
    Array.isArray(item)
      ? [item[0], item[1], RULES[item[2]]]
      : { ...item, rules: RULES[item.rules], routes: withRules(item.routes) },
  );

function declared([line, name]: [string, string]) {
  const [method, path] = line.split(' ');
  const options = { bindings: [RULES[name]] };
  return method === 'area' ? area(path, options) : route(method, path, options, passOn);
}

// Express 5.2 tells its mounts only to the command itself, which watches it load.
const FRAMEWORKS = HOSTS.filter(({ name }) => /^Fastify|by the app/.test(name) && !name.includes('5.2'));

test.each(FRAMEWORKS)('on $name, routes and explain say who gets through', async ({ serve }) => {
  const found = vi.spyOn(GuardedHost, 'of');
  const seen = new Set<string>();
  const property = fc.asyncProperty(hosts, declarations, async (items, own) => {
    const app = createApp({ host: true, providers: [keys(), authorize()], routes: own.map(declared) });
    // An area that covers nothing, beside a path that is much like it, keeps the host from starting.
    const covered = own.every(([line]) => {
      const [, outer, inner] = /^area (\/a)(\/c)?/.exec(line) ?? [];
      const router = items.find(({ prefix }) => prefix === outer);
      return outer === undefined || (inner ? router?.routes.some(({ prefix }) => prefix === inner) : router);
    });
    fc.pre(covered);
    const site = await serve(app, withRules(items));
    const guarded = found.mock.results.at(-1)?.value;
    const audit = auditOf(app, listingOf(guarded));
    expect(audit.faults).toEqual([]);

    const rows = audit.rows.filter(({ method }) => method !== 'USE');
    const hidden = new Set<string>();
    const admitted = new Map(rows.map(({ name }) => [name, ADMITTED.nobody]));
    for (const { method, path } of rows) {
      for (const target of new Set(['7', 'x', 'y', 'a', 'b', 'c'].map((value) => path.replace(':id', value)))) {
        const got = (await statuses(site, `${method} ${target}`)).map((status) => status === 200);
        const { row } = takenBy(app, audit.policy, { method, target, headers: new Headers() }, guarded);
        expect(got, `explain ${method} ${target}`).toEqual(ADMITTED[row?.who ?? 'nobody']);
        if (row === undefined) continue;
        admitted.set(
          row.name,
          admitted.get(row.name).map((was, at) => was || got[at]),
        );
        // Another route may take all that was tried, and this one then says nothing.
        if (target === path.replace(':id', '7') && row.name !== `${method} ${path}`) hidden.add(`${method} ${path}`);
      }
    }
    for (const { name, who } of rows) {
      if (!hidden.has(name)) expect(admitted.get(name), `routes ${name}`).toEqual(ADMITTED[who]);
      seen.add(who);
    }
  });
  await fc.assert(property, { numRuns: Number(process.env.FC_RUNS ?? 20) });
  found.mockRestore();
  expect([...seen].sort()).toEqual(Object.keys(ADMITTED).sort());
});
