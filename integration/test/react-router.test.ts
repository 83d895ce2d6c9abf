// React Router, built and started for real behind the manual's lines, and each of its other ways to a guarded page.

import { beforeAll, describe, expect, test } from 'vitest';
import { build, here, newerNode, projectOf, start, startWithOpenPages } from '../support/frameworks.js';
import {
  always,
  BUILD_MS,
  FOR_ADMINS,
  LEAKS_TO_ANYONE,
  MEMBER,
  startedSite,
  testGuardedSite,
} from '../support/guarded-site.js';

const SERVER = 'react-router-server.js';
const [cwd, node] = [projectOf('react-router', SERVER, 'react-router-open.js'), newerNode()];
beforeAll(() => build(cwd, here('node_modules/@react-router/dev/bin.cjs'), node), BUILD_MS);

const site = testGuardedSite({
  start: () => start(cwd, SERVER, node),
  guarded: ['/admin.data', '/admin/_.data', '/admin/built/', '/admin/built.data', '/admin/report.txt', '/report.data'],
  logsMisses: true,
});

test.each([
  ['/admin/stats.data?_routes=stats', FOR_ADMINS],
  ['/report/_.data', FOR_ADMINS],
  ['POST /report.data', FOR_ADMINS],
  ['POST /admin.data?index', FOR_ADMINS],
  ['POST /admin?index', FOR_ADMINS],
  ['/ADMIN.data', always(400)],
  ['/Report', always(400)],
  ['/open/page.data?_routes=admin,stats', always(200)],
  ['/_.data?_routes=admin,stats', [401, 200, 200]],
  ['/_root.data?_routes=admin', [401, 404, 404]],
  ['POST /?index', [401, 200, 200]],
])('%s gives %j', async (line, expected) => expect(await site.outcomes(line)).toEqual(expected));

test.each(['/open/child', '/open/child.data?_routes=pathless'])(
  '%s shows the data of the layout around it, as the manual says',
  async (path) => expect(await site.outcomes(path)).toEqual(LEAKS_TO_ANYONE),
);

test("the manifest leads a member to a guarded page's markup and to none of its data, as the manual says", async () => {
  const [, version] = /"version": ?"(\w+)"/.exec((await site.ask('/open/page')).text)!;
  const manifest = await site.ask(`/__manifest?paths=/admin/stats&version=${version}`, MEMBER);
  const { stats } = JSON.parse(manifest.text);
  expect(stats.path).toBe('stats');
  const scripts = await Promise.all([stats.module, ...stats.imports].map((path) => site.ask(path, MEMBER)));
  const seen = [manifest, ...scripts].map(({ text }) => text).join('');
  expect(seen).toContain('written in the component');
  expect(seen).not.toMatch(/guarded (?:data|action)/);
});

describe('with open pages', () => {
  const open = startedSite(() => startWithOpenPages(cwd, SERVER, node, 'react-router-open.js'));

  test.each([
    ['/_.data', always(200)],
    ['/open.data', always(200)],
    ['/open/_.data', always(200)],
    ['POST /open.data', always(200)],
    ['/admin.data', FOR_ADMINS],
    ['POST /report.data', FOR_ADMINS],
    ['/ADMIN.data', always(400)],
    ['/_.data?_routes=admin,stats', always(200)],
  ])('%s gives %j', async (line, expected) => expect(await open.outcomes(line)).toEqual(expected));

  test('a stranger gets the scripts and the manifest', async () => {
    const { text } = await open.ask('/');
    const [script, version] = [/\/assets\/[\w-]+\.js/.exec(text)![0], /"version": ?"(\w+)"/.exec(text)![1]];
    for (const path of [script, `/__manifest?paths=/open&version=${version}`])
      expect((await open.ask(path)).status).toBe(200);
  });
});
