import 'reflect-metadata';
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import {
  Catch,
  Controller,
  Get,
  Module,
  Post,
  RequestMethod,
  Scope,
  UseGuards,
  Version,
  VersioningType,
} from '@nestjs/common';
import { APP_GUARD, ExternalContextCreator, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { protect } from '@sluice/adapter-node-http';
import { apiKey, authenticate, authorize, permitAll, rolesAllowed } from '@sluice/auth';
import { area, createApp, mapper, passOn } from '@sluice/core';
import { guard } from '@sluice/hosts/nest';
import { findNodeHost } from '@sluice/hosts/node';
import supertest from 'supertest';
import ts from 'typescript';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../test/support/workspace.js';

const keys = { admin: { name: 'ada', roles: ['admin'] }, member: { name: 'bob' } };
const policy = (...more) => createApp({ host: true, providers: [authenticate([apiKey({ keys })]), authorize(), more] });
const forAll = () => UseGuards(guard(permitAll));
const forAdmins = () => UseGuards(guard(rolesAllowed('admin')));
/** What a stranger, a member and an admin get. */
const [OPEN, CLOSED, ADMINS] = [
  [200, 200, 200],
  [401, 200, 200],
  [401, 403, 200],
];

/** Decorators are called by hand. Each method answers with its name. */
function controller(decorators, methods, Base: new () => object = Object) {
  class Made extends Base {}
  for (const [name, own] of Object.entries(methods)) {
    Made.prototype[name] = () => name;
    Reflect.decorate(own as never, Made.prototype, name, Object.getOwnPropertyDescriptor(Made.prototype, name));
  }
  Reflect.decorate(decorators, Made);
  return Made;
}

function moduleOf(controllers, { providers = [], configure = (_consumer) => {} }: Extras = {}) {
  class Root {
    configure = configure;
  }
  Module({ controllers, providers })(Root);
  return Root;
}

interface Extras {
  providers?: { provide: string; useValue: unknown }[];
  configure?: (consumer) => void;
}

async function listening(nest) {
  onTestFinished(() => nest.close());
  await nest.listen(0, '127.0.0.1');
  const client = supertest(nest.getHttpServer());
  async function statuses(line: string, headers = {}) {
    const [method, path] = line.split(' ');
    const got: number[] = [];
    for (const key of [{}, { 'x-api-key': 'member' }, { 'x-api-key': 'admin' }])
      got.push((await client[method.toLowerCase()](path).set({ ...key, ...headers })).status);
    return got;
  }
  return { client, statuses };
}

const tasks = () =>
  controller([Controller('tasks')], {
    list: [Get(), forAll()],
    add: [Post(), forAll()],
    secret: [Get('secret'), forAdmins()],
    show: [Get(':id')],
    page: [Get(':id/page'), forAll()],
  });

describe.each([
  ['Express, by the app', ExpressAdapter, (nest) => nest],
  ['Express, by its server', ExpressAdapter, (nest) => nest.getHttpServer()],
  ['Fastify, by the app', FastifyAdapter, (nest) => nest],
  ['Fastify, by its instance', FastifyAdapter, (nest) => nest.getHttpAdapter().getInstance()],
])('%s', (_, Adapter, hostOf) => {
  async function create(Root, app = policy(), options = {}) {
    const nest = await NestFactory.create(Root, new Adapter(), { logger: false, abortOnError: false, ...options });
    protect(hostOf(nest), app);
    return nest;
  }

  test.each([{}, { routeResolutionStrategy: 'specificity', routeConflictPolicy: { duplicate: 'error' } }])(
    "a method's guard is for its route alone, with %j",
    async (options) => {
      const { statuses } = await listening(await create(moduleOf([tasks()]), policy(), options));
      expect(await statuses('GET /tasks')).toEqual(OPEN);
      expect(await statuses('HEAD /tasks')).toEqual(OPEN);
      expect(await statuses('GET /tasks/secret')).toEqual(ADMINS);
      expect(await statuses('GET /tasks/7')).toEqual(CLOSED);
      expect(await statuses('GET /tasks/7/page')).toEqual(OPEN);
      expect(await statuses('GET /nothing')).toEqual([401, 404, 404]);
    },
  );

  test("the method's is nearer than the controller's, and that than its base class's", async () => {
    const Bare = controller([], { list: [Get()] });
    const Strict = controller([forAdmins()], { list: [Get()] });
    const { statuses } = await listening(
      await create(
        moduleOf([
          controller([Controller('open'), forAll()], { secret: [Get('secret'), forAdmins()] }, Bare),
          controller([Controller('sibling')], {}, Bare),
          controller([Controller('heir')], { help: [Get('help'), forAll()] }, Strict),
          controller([Controller('lifted'), forAll()], {}, Strict),
          controller([Controller({ path: 'scoped', scope: Scope.REQUEST }), forAll()], {}, Bare),
        ]),
      ),
    );
    const expected = {
      open: OPEN,
      'open/secret': ADMINS,
      sibling: CLOSED,
      heir: ADMINS,
      'heir/help': OPEN,
      lifted: OPEN,
      scoped: OPEN,
    };
    for (const [path, wanted] of Object.entries(expected))
      expect([path, await statuses(`GET /${path}`)]).toEqual([path, wanted]);
  });

  test('a global guard is for every route of a controller, and nothing else', async () => {
    const opened = await create(moduleOf([tasks()]));
    const first = await listening(opened.useGlobalGuards(guard(permitAll)));
    expect(await first.statuses('GET /tasks/7')).toEqual(OPEN);
    expect(await first.statuses('GET /tasks/secret')).toEqual(ADMINS);
    expect(await first.statuses('GET /nothing')).toEqual([401, 404, 404]);
    const providers = [{ provide: APP_GUARD, useValue: guard(rolesAllowed('admin')) }];
    const second = await listening(await create(moduleOf([tasks()], { providers })));
    expect([await second.statuses('GET /tasks/7'), await second.statuses('GET /tasks')]).toEqual([ADMINS, OPEN]);
  });

  test('a guard that was not seen ahead restricts, and opens nothing', async () => {
    const hidden = (own) => UseGuards({ canActivate: (context) => own.canActivate(context) });
    const methods = { a: [Get('a'), hidden(guard(rolesAllowed('admin')))], b: [Get('b'), hidden(guard(permitAll))] };
    const { statuses } = await listening(await create(moduleOf([controller([Controller()], methods)])));
    expect([await statuses('GET /a'), await statuses('GET /b')]).toEqual([ADMINS, CLOSED]);
  });

  test.each(['', '/api'])('middleware, CORS and parsers neither close nor open, under "%s"', async (prefix) => {
    const Tasks = tasks();
    const Files = controller([Controller('files'), forAll()], { file: [Get('*')] });
    const mark = (name) => (_request, response, next) => (response.setHeader(name, 'yes'), next());
    const configure = (consumer) => {
      consumer.apply(mark('x-all')).forRoutes('*');
      consumer.apply(mark('x-path')).forRoutes('tasks');
      consumer.apply(mark('x-own')).forRoutes(Tasks, Files);
      consumer.apply(mark('x-post')).forRoutes({ path: 'tasks', method: RequestMethod.POST });
      consumer
        .apply((_request, response) => response.end('board'))
        .forRoutes('board', { path: 'files/report', method: RequestMethod.GET });
    };
    const nest = await create(moduleOf([Tasks, Files], { configure }));
    nest.setGlobalPrefix(prefix).enableVersioning({ type: VersioningType.URI }).enableCors();
    const { client, statuses } = await listening(nest);
    const marked = { 'x-all': 'yes', 'x-path': 'yes', 'x-own': 'yes', 'x-post': 'yes' };
    expect(await client.post(`${prefix}/tasks`).send({ a: 1 })).toMatchObject({ status: 201, headers: marked });
    const expected = {
      tasks: OPEN,
      'tasks/7': CLOSED,
      'tasks/7/page': OPEN,
      'files/a/b': OPEN,
      board: CLOSED,
      'files/report': CLOSED,
      nothing: [401, 404, 404],
    };
    for (const [path, wanted] of Object.entries(expected))
      expect([path, await statuses(`GET ${prefix}/${path}`)]).toEqual([path, wanted]);
    const [origin, allowed] = [{ origin: 'https://app.test' }, { 'access-control-allow-origin': '*' }];
    expect(await client.get(`${prefix}/tasks/7`).set(origin)).toMatchObject({ status: 401, headers: allowed });
    const preflight = client.options(`${prefix}/tasks/7`).set({ ...origin, 'access-control-request-method': 'GET' });
    expect(await preflight).toMatchObject({ status: 204, headers: allowed });
  });

  test.each([VersioningType.URI, VersioningType.HEADER])(
    'each version has its own rules, with type %s',
    async (type) => {
      const methods = {
        one: [Get(), Version('1'), forAdmins()],
        two: [Get(), Version('2'), forAll()],
        three: [Get(), Version('3')],
      };
      const configure = (consumer) => consumer.apply((_request, _response, next) => next()).forRoutes('*');
      const nest = await create(moduleOf([controller([Controller('a')], methods)], { configure }));
      const { statuses } = await listening(nest.enableVersioning({ type, header: 'version' } as never));
      const of = (version) => statuses(type === VersioningType.URI ? `GET /v${version}/a` : 'GET /a', { version });
      expect([await of('1'), await of('2'), await of('3')]).toEqual([ADMINS, OPEN, CLOSED]);
    },
  );

  test("mapper(401, passOn) reaches Nest's exception filters", async () => {
    const plain = await listening(await create(moduleOf([tasks()]), policy(mapper(401, passOn))));
    expect(await plain.client.get('/tasks/7')).toMatchObject({ status: 401, body: { statusCode: 401 } });
    class Own {
      catch(error, host) {
        host.switchToHttp().getResponse().status(error.getStatus()).send('own');
      }
    }
    Catch()(Own);
    const nest = await create(moduleOf([tasks()]), policy(mapper(401, passOn)));
    const { client } = await listening(nest.useGlobalFilters(new Own()));
    expect(await client.get('/tasks/7')).toMatchObject({ status: 401, text: 'own' });
  });

  test.each([
    ['a role that nothing enforces', () => createApp({ host: true }), /rolesAllowed/],
    [
      'a misspelt area',
      () =>
        createApp({
          host: true,
          providers: [authenticate([apiKey({ keys })]), authorize()],
          routes: [area('/api/admn', { bindings: [rolesAllowed('admin')] })],
        }),
      /MISSPELT_AREA/,
    ],
  ])('%s keeps it from listening', async (_fault, app, message) => {
    const nest = await create(moduleOf([controller([Controller('admin'), forAdmins()], { list: [Get()] })]), app());
    await expect(listening(nest.setGlobalPrefix('api'))).rejects.toThrow(message);
  });
});

describe.each([ExpressAdapter, FastifyAdapter].map((Adapter) => [Adapter.name, Adapter] as const))(
  '%s',
  (_, Adapter) => {
    test('a testing module is guarded under supertest', async () => {
      const testing = await Test.createTestingModule({ controllers: [tasks()] }).compile();
      const nest = protect(testing.createNestApplication(new Adapter()), policy());
      onTestFinished(() => nest.close());
      await nest.init();
      await nest.getHttpAdapter().getInstance().ready?.();
      const statusOf = async (path) => (await supertest(nest.getHttpServer()).get(path)).status;
      expect([await statusOf('/tasks'), await statusOf('/tasks/7'), await statusOf('/tasks')]).toEqual([200, 401, 200]);
    });

    test('with no Sluice in front, a guard is a 500 that names the fix', async () => {
      const logger = { log() {}, warn() {}, error: vi.fn() };
      const { client } = await listening(await NestFactory.create(moduleOf([tasks()]), new Adapter(), { logger }));
      expect((await client.get('/tasks')).status).toBe(500);
      expect(String(logger.error.mock.calls[0])).toContain('protect(nest, app)');
    });

    test('findNodeHost lists its routes with their rules', async () => {
      const Admin = controller([Controller('admin'), forAdmins()], { list: [Get()] });
      const nest = await NestFactory.create(moduleOf([Admin]), new Adapter(), { logger: false });
      onTestFinished(() => nest.close());
      const found = findNodeHost(policy(), nest.setGlobalPrefix('api'))!;
      await found.host.ready!();
      const routes = found.list().filter(({ place }) => place.isRoute);
      expect(routes.map(({ path, place }) => [path, place.rules.at(-1)?.from])).toEqual([
        ['/api/admin', 'controller Made'],
      ]);
    });
  },
);

test("on Express, each host's controller has its own rules", async () => {
  const on = (host, ...more) => controller([Controller({ host }), ...more], { home: [Get()] });
  const Root = moduleOf([on('admin.test', forAdmins()), on('www.test', forAll())]);
  const { statuses } = await listening(protect(await NestFactory.create(Root, { logger: false }), policy()));
  expect(await statuses('GET /', { host: 'admin.test' })).toEqual(ADMINS);
  expect(await statuses('GET /', { host: 'www.test' })).toEqual(OPEN);
});

test.each(['ws', 'rpc', 'graphql'])('a guard refuses a %s handler', async (type) => {
  const Handlers = controller([], { handle: [forAll()] });
  const nest = await NestFactory.create(moduleOf([]), { logger: false });
  onTestFinished(() => nest.close());
  const [instance, none] = [new Handlers(), undefined];
  const creator = nest.get(ExternalContextCreator);
  const run = creator.create(instance, instance['handle'], 'handle', none, none, none, none, { guards: true }, type);
  await expect(run({})).rejects.toThrow(`This is a "${type}" handler`);
});

const PROGRAM = `
import { type CanActivate, Controller, Get, Module, UseGuards } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { protect } from '@sluice/adapter-node-http';
import { authenticate, authorize, permitAll } from '@sluice/auth';
import { createApp } from '@sluice/core';
import { guard } from '@sluice/hosts/nest';

const open: CanActivate = guard(permitAll);
@Controller()
@UseGuards(open)
class Home {
  @Get() home() { return 'home'; }
}
@Module({ controllers: [Home] })
class Root {}

void NestFactory.create(Root, { logger: false }).then(async (nest) => {
  protect(nest, createApp({ host: true, providers: [authenticate([() => undefined]), authorize()] }));
  await nest.listen(0, '127.0.0.1');
  console.log(await (await fetch(await nest.getUrl())).text());
  await nest.close();
});
`.trim();

test('a CommonJS project compiles and runs', { timeout: 120_000 }, async () => {
  mkdirSync(join(root, 'integration/.scratch'), { recursive: true });
  const cwd = mkdtempSync(join(root, 'integration/.scratch/nest-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'main.ts'), PROGRAM);
  const given = {
    module: 'commonjs',
    target: 'ES2021',
    strict: true,
    experimentalDecorators: true,
    skipLibCheck: true,
  };
  const { options } = ts.convertCompilerOptionsFromJson({ ...given, types: ['node'] }, cwd);
  const program = ts.createProgram([join(cwd, 'main.ts')], options);
  const main = program.getSourceFile(join(cwd, 'main.ts'));
  expect(program.getSemanticDiagnostics(main).map(({ messageText }) => messageText)).toEqual([]);
  program.emit(main);
  expect((await promisify(execFile)(process.execPath, ['main.js'], { cwd })).stdout).toBe('home\n');
});
