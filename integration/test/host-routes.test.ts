import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

function sluice(command: string, env: Record<string, string>, fixture = 'nest-host.mjs', ...operands: string[]) {
  const module = pathOf(`../fixtures/${fixture}`);
  const args = [
    pathOf('../../packages/inspect/bin/sluice.js'),
    command,
    module,
    ...operands,
    '--host-routes',
    module,
    '--json',
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  return { status, ...JSON.parse(stdout) };
}

test.each(['express', 'fastify'])('the routes of NestJS on %s are audited', (PLATFORM) => {
  const { hostRoutes } = sluice('routes', { PLATFORM, AREA: '/api/admin' });
  // The other rows are Nest's own middleware and its handler for 404.
  expect(hostRoutes.filter(({ path }) => path.includes('users')).map(({ name, who }) => `${name}: ${who}`)).toEqual([
    'GET /api/admin/users: role admin',
    'DELETE /api/admin/users/:id: role admin',
  ]);
  expect(sluice('check', { PLATFORM, AREA: '/api/admin' }).status).toBe(0);
  expect(sluice('check', { PLATFORM, AREA: '/api/admn' })).toMatchObject({
    status: 1,
    unmatched: [{ name: 'area /api/admn', nearest: 'GET /api/admin/users' }],
  });
});

test.each(['express', 'fastify'])("the guards of NestJS's controllers and methods on %s are shown", (PLATFORM) => {
  const { hostRoutes } = sluice('routes', { PLATFORM });
  expect(hostRoutes.filter(({ path }) => path.includes('users')).map(({ name, who }) => `${name}: ${who}`)).toEqual([
    'GET /api/admin/users: anyone',
    'DELETE /api/admin/users/:id: role admin',
  ]);
});

test.each(['express', 'fastify'])('versions on %s are told apart, and a scoped APP_GUARD is named', (PLATFORM) => {
  const versions = [
    { name: 'GET /reports (version 1)', who: 'role admin' },
    { name: 'GET /reports (version 2)', who: 'anyone' },
  ];
  const { hostRoutes, notExamined } = sluice('routes', { PLATFORM }, 'nest-versions.mjs');
  expect(hostRoutes.filter(({ path }) => path === '/reports')).toMatchObject(versions);
  expect(notExamined).toContainEqual(expect.stringContaining('APP_GUARD'));
  expect(sluice('explain', { PLATFORM }, 'nest-versions.mjs', 'GET', '/reports').candidates).toEqual(versions);
});
