// What a scan calls refused or reached is so for real requests to the real server.

import { once } from 'node:events';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build } from './generated-host.mjs';
import { project } from './support.js';

const { scan } = project();
const BUILDER = new URL('./generated-host.mjs', import.meta.url).href;
const CALLERS = { stranger: {}, member: { authorization: 'member' }, admin: { authorization: 'admin' } };
/** What any caller can put right. */
const FORMALITIES = { 'x-csrf-token': '1', 'x-valid': '1' };

const middleware = fc.array(
  fc.constantFrom('pass', 'pass', 'signedIn', 'login', 'admin', 'csrf', 'validate', 'fails'),
  { maxLength: 2 },
);
const route = fc.record({
  method: fc.constantFrom('get', 'post'),
  path: fc.constantFrom('/a', '/1', '/:id', '/a/:id', '/:id/b'),
  own: middleware,
});
const group = fc.record({
  before: middleware,
  routes: fc.uniqueArray(route, { minLength: 1, selector: ({ method, path }) => method + path }),
});
/** A scan costs a process, so each host is large. Two routers share each prefix. */
const hosts = fc.array(group, { minLength: 16, maxLength: 16 }).map((groups) => {
  const taken = new Set();
  return groups
    .map(({ before, routes }, at) => {
      const prefix = `/p${at >> 1}`;
      const named = routes.map((each) => ({ ...each, id: `${each.method.toUpperCase()} ${prefix}${each.path}` }));
      return { prefix, before, routes: named.filter(({ id }) => !taken.has(id) && taken.add(id)) };
    })
    .filter(({ routes }) => routes.length > 0);
});

test.concurrent.each(['express', 'express4', 'fastify', 'koa', 'hono'])(
  'in %s',
  { timeout: 600_000 },
  async (framework) => {
    const seen = new Set();
    const agrees = async (groups) => {
      const source = `import { build } from '${BUILDER}'; await build('${framework}', ${JSON.stringify(groups)}, () => ran());`;
      const found = await scan(
        `${framework}.mjs`,
        source,
        '--as',
        'member=authorization: member',
        '--as',
        'admin=authorization: admin',
      );
      expect(Object.keys(found.rows).sort()).toEqual(groups.flatMap(({ routes }) => routes.map(({ id }) => id)).sort());
      const server = await build(framework, groups, (id) => id);
      if (!server.listening) await once(server, 'listening');
      try {
        for (const row of found.json.routes)
          for (const [caller, headers] of Object.entries(CALLERS)) {
            const { result } = row.callers[caller] ?? row;
            seen.add(result);
            if (result === 'unknown') continue;
            const answers = [];
            for (const value of row.path.includes(':') ? ['1', '42'] : ['']) {
              const url = `http://127.0.0.1:${server.address().port}${row.path.replace(':id', value)}`;
              answers.push(
                await (
                  await fetch(url, { method: row.method, headers: { ...headers, ...FORMALITIES }, redirect: 'manual' })
                ).text(),
              );
            }
            const name = `${row.method} ${row.path}`;
            expect(answers.includes(name), `${name} is ${result} for ${caller}`).toBe(result === 'reached');
          }
      } finally {
        server.close();
        server.closeAllConnections();
      }
    };
    await fc.assert(fc.asyncProperty(hosts, agrees), {
      numRuns: Math.ceil(Number(process.env.FC_RUNS ?? 100) / 100),
      endOnFailure: true,
    });
    expect([...seen]).toEqual(expect.arrayContaining(['reached', 'refused']));
  },
);
