import Router from '@koa/router';
import express from 'express';
import express4 from 'express4';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stopsOf } from '../src/express/stops.js';
import { stopsOfRouter } from '../src/koa/stops.js';
import { stopsFitting } from '../src/model/fitting.js';

const SHARED = [
  '/',
  '/a',
  '/a/',
  '/A/b',
  '/a/:id',
  '/:x/b',
  '/a/:x.:y',
  '/a/b-:x',
  '/b/a.json',
  ['/b', '/a/b/b'],
  /^\/b\/\w+$/,
];
const NEW = [...SHARED, '/a{/:id}', '/b/*rest', '/{*all}', '/b{.:type}'];
const OLD = [...SHARED, '/a/:id?', '/b/*', '*', '/a?b', '/a/:x(\\d*)', '/b/:id(\\d+)', '/(a|b)/a'];
const many = (patterns) => [...patterns, ...Array.from({ length: 24 }, (_, at) => `/other${at}`)];
const filled = (router, patterns) =>
  many(patterns).reduce(
    (each, path) => each.get(path, () => {}),
    router.use((_, __, next) => next()),
  );

const paths = fc
  .tuple(fc.array(fc.constantFrom('a', 'A', 'b', 'ab', 'b-1', 'a.json', 'b.x', '7'), { maxLength: 4 }), fc.boolean())
  .map(([segments, hasSlash]) => `/${segments.join('/')}${hasSlash && segments.length > 0 ? '/' : ''}`);

test.each([
  ['Express 5', () => stopsOf(filled(express.Router(), NEW), false, () => {})],
  ['Express 4', () => stopsOf(filled(express4.Router(), OLD), false, () => {})],
  ['Koa', () => stopsOfRouter(filled(new Router(), NEW))],
])('what is left out of the way ahead is nothing that %s would match', (_, read) => {
  const stops = read();
  fc.assert(
    fc.property(paths, (path) => {
      const fitting = stopsFitting(stops, path);
      const matching = (list) => list.filter((stop) => stop.match(path, undefined)).map((stop) => stops.indexOf(stop));
      expect(matching(fitting)).toEqual(matching(stops));
      expect(fitting.length).toBeLessThanOrEqual(stops.length - (path.endsWith('/') ? 0 : 24));
    }),
    { numRuns: 500 },
  );
  expect(stopsFitting(stops, '/a', stops.at(-1))).toContain(stops.at(-1));
});
