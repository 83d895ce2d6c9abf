// The manual's own guard: what it does to requests, and what the command says of it.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiKey, authenticate } from '@sluice/auth';
import { area, createApp, passOn, route } from '@sluice/core';
import { send } from '@sluice/testing';
import { expect, test } from 'vitest';
import { ok, run } from '../packages/inspect/test/support.js';
import { project } from './scan/support.js';
import { textOf } from './support/docs.js';
import { importFilesOf, runAsShown, writeFilesOf } from './support/page-files.js';

const PAGE = 'docs/auditable-filters.md';
const files = ['app.js', 'plans.js', 'needs-version.js'];
const { app, subscription, plansAllowed, anyPlan, needsVersion } = await importFilesOf(PAGE, ...files);
const { cwd } = project();
const paying = () => [authenticate([apiKey({ keys: { k: { name: 'bob' } } })]), subscription(() => 'trial')];
const pro = { bindings: [plansAllowed('pro')] };

test.each([
  ['/reports/sales', [401, 402, 200]],
  ['/reports/sample', [401, 200, 200]],
])('a stranger, a caller on trial and one who pays get from %s %j', async (path, expected) => {
  const statusOf = async (key?: string) => (await send(app, { path, headers: { 'x-api-key': key } })).status;
  expect(await Promise.all([undefined, 'bob-demo', 'ada-demo'].map(statusOf))).toEqual(expected);
});

test('routes and diff print what the page shows', async () => {
  writeFilesOf(PAGE, cwd);
  expect(await runAsShown(PAGE, cwd, 'routes app.js')).toBe(0);
  expect(await runAsShown(PAGE, cwd, 'diff app.js chains.json --update')).toBe(0);
  const file = join(cwd, 'app.js');
  writeFileSync(file, readFileSync(file, 'utf8').replace("plansAllowed('pro')", "plansAllowed('pro', 'trial')"));
  expect(await runAsShown(PAGE, cwd, 'diff app.js chains.json --fail-on wider')).toBe(1);
});

test('check takes it for a guard just where it refuses a stranger', async () => {
  const alone = createApp({ providers: paying(), routes: [route('GET', '/paid', pro, ok), route('GET', '/free', ok)] });
  expect(await run(alone, 'check')).toMatchObject({ code: 1, json: { failing: [{ path: '/free' }] } });
  expect([(await send(alone, '/paid')).status, (await send(alone, '/free')).status]).toEqual([402, 200]);
});

test('an app that lacks the filter is told to add it', () => {
  expect(() => createApp({ routes: [route('GET', '/', pro, ok)] })).toThrow('Add subscription() to providers');
});

test.each([
  ['an exception', anyPlan],
  ['a nearer value', plansAllowed('trial')],
])('in front of a host, %s opens no other spelling of a stricter path', async (_, looser) => {
  const routes = [
    area('/reports', pro),
    route('GET', '/reports/sales', passOn),
    route('GET', '/reports/{name}', { bindings: [looser] }, passOn),
  ];
  const inFront = createApp({ host: true, providers: paying(), routes });
  const statusOf = async (name: string) =>
    (await send(inFront, { path: `/reports/${name}`, headers: { 'x-api-key': 'k' } })).status;
  expect(await Promise.all(['sample', 'sales', 'SALES'].map(statusOf))).toEqual([200, 402, 400]);
});

const fromOffice = () => true;

test.each([
  [{ admits: 'signed-in' }, 'signed in'],
  [{ admits: 'signed-in', roles: [['admin', 'editor']] }, 'role admin or editor'],
  [{ admits: 'anyone', checks: [fromOffice] }, 'fromOffice'],
  [{ admits: 'nobody' }, 'nobody'],
  [undefined, 'whoever subscription admits'],
] as const)('the callers %j are shown as "%s"', async (callers, shown) => {
  const filter = { name: 'subscription', guards: () => true, describePolicy: () => ({ callers }), request() {} };
  const { text } = await run(createApp({ providers: [filter], routes: [route('GET', '/', ok)] }), 'routes');
  expect(text).toContain(`  ${shown}  guarded`);
  expect(textOf(PAGE)).toContain(shown);
});

test('the contracts reach the OpenAPI document, and are true', async () => {
  async function documentOf(each) {
    const file = join(cwd, 'openapi.json');
    await run(each, 'openapi', '-o', file);
    return JSON.parse(readFileSync(file, 'utf8')).paths;
  }
  const reports = await documentOf(app);
  expect(reports['/reports/sales'].get.responses).toHaveProperty('402');
  expect(reports['/reports/sample'].get.responses).not.toHaveProperty('402');

  const versioned = createApp({ providers: [needsVersion], routes: [route('GET', '/', ok), route('PUT', '/', ok)] });
  const { get, put } = (await documentOf(versioned))['/'];
  expect(put).toMatchObject({
    parameters: [{ in: 'header', name: 'If-Match', required: true }],
    responses: { 428: {} },
  });
  expect(get.parameters).toBeUndefined();
  expect((await send(versioned, { method: 'PUT', path: '/' })).status).toBe(428);
});
