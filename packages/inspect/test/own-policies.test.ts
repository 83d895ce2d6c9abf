import { authenticate, authorize, denyAll, permitAll, rolesAllowed } from '@sluice/auth';
import { binding, createApp, type Filter, group, route } from '@sluice/core';
import { expect, test } from 'vitest';
import { ok, project, run } from './support.js';

const { file } = project();
const Plans = binding<string[]>('plans', { describe: (plans) => plans.join() });
const Other = binding('other', { optional: true });

test.each<[string, Filter['describePolicy'], string]>([
  ['ignores the route', () => ({ effect: 'restricts' }), 'unknown'],
  ['asks for another binding', (info) => ({ other: info?.has(Other) }), 'unknown'],
  ['asks only whether it is there', (info) => ({ paid: info?.has(Plans) }), 'unknown'],
  ['walks past it', (info) => ({ other: info?.bindings.some((each) => each.binding === Other) }), 'unknown'],
  ['asks with get', (info) => ({ plans: { allows: info?.get(Plans) ?? [] } }), 'wider'],
  ['asks with getAll', (info) => ({ plans: { allows: info?.getAll(Plans).flat() ?? [] } }), 'wider'],
  ['walks the bindings', (info) => ({ plans: { allows: info?.bindings[0]?.value ?? [] } }), 'wider'],
])(
  'a widened binding fails --fail-on wider when its reader has a policy that %s',
  async (_, describePolicy, direction) => {
    const appFor = (...plans: string[]) =>
      createApp({
        providers: [{ name: 'subscription', reads: [Plans], guards: () => true, describePolicy, request() {} }],
        routes: [route('GET', '/sales', { bindings: [Plans.with(plans)] }, ok)],
      });
    const snapshot = file('chains.json');
    await run(appFor('pro'), 'diff', snapshot, '--update');
    const result = await run(appFor('pro', 'free'), 'diff', snapshot, '--fail-on', 'wider');
    expect(result).toMatchObject({ code: 1, json: { changes: [{ direction }] } });
  },
);

test.each([permitAll, denyAll])('a role that is tightened over a route with $name is narrower', async (own) => {
  const appFor = (...roles: string[]) =>
    createApp({
      providers: [authenticate([() => undefined]), authorize()],
      routes: [group('/admin', { bindings: [rolesAllowed(...roles)] }, [route('GET', '/a', { bindings: [own] }, ok)])],
    });
  const snapshot = file('chains.json');
  await run(appFor('admin', 'editor'), 'diff', snapshot, '--update');
  const result = await run(appFor('admin'), 'diff', snapshot, '--fail-on', 'wider');
  expect(result).toMatchObject({ code: 0, json: { changes: [{ direction: 'narrower' }] } });
});
