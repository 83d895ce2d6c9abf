// `sluice scan` runs Nest's middleware, guards and pipes, and no controller.

import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../../test/scan/support.js';

const { scan } = project(fileURLToPath(new URL('../node_modules', import.meta.url)));

const main = (adapter: string, providers = '') => `
import { BadRequestException, Body, Controller, Get, Module, Post, SetMetadata, UnauthorizedException, UseGuards } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';

class RolesGuard {
  canActivate(context) {
    return !new Reflector().get('roles', context.getHandler()) || context.switchToHttp().getRequest().headers.authorization === 'admin';
  }
}
class Shop {
  list() { ran(); }
  order() { ran(); }
  stats() { ran(); }
  me() { ran(); }
}
const on = (name, ...decorators) => Reflect.decorate(decorators, Shop.prototype, name, Object.getOwnPropertyDescriptor(Shop.prototype, name));
on('list', Get());
on('order', Post());
Body({ transform() { throw new BadRequestException(); } })(Shop.prototype, 'order', 0);
on('stats', Get('stats'), SetMetadata('roles', ['admin']));
on('me', Get('me'));
Reflect.decorate([Controller('shop'), UseGuards(RolesGuard)], Shop);

class SignedIn {
  use(request, response, next) {
    if (!request.headers.authorization) throw new UnauthorizedException();
    next();
  }
}
class Root {
  configure(consumer) { consumer.apply(SignedIn).forRoutes('shop/me'); }
}
Module({ controllers: [Shop], providers: [${providers}] })(Root);
const app = await NestFactory.create(Root, new ${adapter}(), { logger: false });
await app.listen(1);`;

test.each(['ExpressAdapter', 'FastifyAdapter'])('with %s', { timeout: 60_000 }, async (adapter) => {
  const found = await scan(`${adapter}.mjs`, main(adapter), '--as', 'admin=authorization: admin');
  expect(found.rows).toEqual({
    'GET /shop': 'reached',
    'POST /shop': 'reached',
    'GET /shop/stats': 'refused RolesGuard',
    'GET /shop/me': expect.stringMatching(/^refused /),
  });
  expect(new Set(Object.values(found.as('admin')))).toEqual(new Set(['reached']));
});

test('an app without its database lists what it declares', { timeout: 60_000 }, async () => {
  const database = `{ provide: 'db', useFactory: () => Promise.reject(new Error('ECONNREFUSED')) }`;
  const { json } = await scan('down.mjs', main('ExpressAdapter', database));
  expect(json.tried).toBe(false);
  expect(json.routes[2]).toMatchObject({
    path: '/shop/stats',
    result: 'unknown',
    detail: 'not tried; declares RolesGuard, roles(admin)',
  });
});
