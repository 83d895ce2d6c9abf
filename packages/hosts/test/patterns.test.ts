// An audit is sound only if every path that a host's router accepts fits what sluice read from the pattern.

import Router from '@koa/router';
import express from 'express';
import express4 from 'express4';
import fc from 'fast-check';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { type Dialect, readPattern } from '../src/paths/patterns.js';
import { mayOverlap } from '../src/paths/shape.js';

const ok = () => {};
const ofExpress = (make) => (pattern) => {
  const [layer] = make.Router().get(pattern, ok).stack;
  return (path) => layer.match(path);
};

const EXPRESS_5 = [
  '/a',
  '/b',
  '/:x',
  '/:y.:z',
  '/a-:w',
  '/*rest',
  '/a*more',
  '{/:opt}',
  '{.:ext}',
  '{/a{/b}}',
  '/\\:a',
  '/',
];
const HOSTS: [string, Dialect, string[], (pattern: string) => (path: string) => boolean][] = [
  ['Express 5', 'express5', EXPRESS_5, ofExpress(express)],
  [
    'Express 4',
    'express4',
    [
      '/a',
      '/b',
      '/:x',
      '/:y?',
      '/:n(\\d+)',
      '/:p(.*)',
      '/:q([^.]+)',
      '/:r(a|b)',
      '/:s*',
      '.:ext?',
      '/*',
      '*',
      '/ab?',
      '/(a|b)',
      '(/a)?',
      '/a+',
      '|b',
      '/?',
      '/[ab]',
      '/',
    ],
    ofExpress(express4),
  ],
  [
    '@koa/router',
    'express5',
    EXPRESS_5,
    (pattern) => {
      const router = new Router().get(pattern, ok);
      return (path) => router.match(path, 'GET').route;
    },
  ],
  [
    'Fastify',
    'fastify',
    ['/a', '/b', '/:x', '/:y?', '/:n(^\\d+)', '/:f.:e', '/:g-:h', '/:k(^\\d+).a', '/a::b', '/*', '*', '/'],
    (pattern) => {
      const host = Fastify().get(pattern, ok);
      // Fastify takes "/" for an empty variable. The engine refuses that reading where it has another policy (R53).
      return (url) => url !== '/' && host.findRoute({ method: 'GET', url }) !== null;
    },
  ],
  [
    'Hono',
    'hono',
    [
      '/a',
      '/b',
      '/:x',
      '/:y?',
      '/:n{[0-9]+}',
      '/:m{[0-9]{1,2}}',
      '/:p{.+}',
      '/:q{[^.]+}',
      '/:f{.+\\.a}',
      '/*',
      '*',
      '/a:b',
      '/',
    ],
    (pattern) => {
      const { router } = new Hono().get(pattern, ok as never);
      router.match('GET', '/');
      return (path) => router.match('GET', path)[0].length > 0;
    },
  ],
];

const SEGMENTS = ['a', 'b', 'A', '1', 'ab', 'aa', 'a.b', '1.a', 'a-1', 'a:b', ':a'];
const longer = (paths: string[][]) => paths.flatMap((path) => SEGMENTS.map((segment) => [...path, segment]));
const PATHS = [[], ...longer([[]]), ...longer(longer([[]])), ...longer(longer(longer([[]])))];

function routerOf(make, pattern) {
  try {
    return make(pattern);
  } catch {
    return undefined;
  }
}

test.each(HOSTS)('every path that %s accepts fits the pattern as it was read', (_, dialect, pieces, make) => {
  let accepted = 0;
  const patterns = fc.shuffledSubarray(pieces, { minLength: 1, maxLength: 3 }).map((chosen) => chosen.join(''));
  fc.assert(
    fc.property(patterns, (pattern) => {
      const accepts = routerOf(make, pattern);
      fc.pre(accepts !== undefined && pattern.startsWith('/'));
      const readings = readPattern(pattern, dialect);
      for (const segments of PATHS.filter((each) => accepts(`/${each.join('/')}`))) {
        const path = segments.map((text) => ({ kind: 'literal', text }) as const);
        expect(
          readings.some(({ shape }) => mayOverlap(shape, path)),
          `/${segments.join('/')}`,
        ).toBe(true);
        accepted++;
      }
    }),
  );
  expect(accepted).toBeGreaterThan(1000);
});

test.each<[Dialect, string, string, string]>([
  ['express4', '/books/:id(\\d+)', '/books/7', '/books/new'],
  ['express5', '/files/*path', '/files/a/b', '/files'],
  ['express5', '/caf%C3%A9/:name.json', '/café/a.json', '/café/a.xml'],
  ['fastify', '/books/:id(^\\d+$)', '/books/7', '/books/7/a'],
  ['hono', '/books/:id{[0-9]+}?', '/books', '/books/new'],
  ['openapi', '/v1/{name}:cancel', '/v1/a:cancel', '/v1/a'],
])('in %s, %s fits %s and not %s', (dialect, pattern, ...paths) => {
  const fits = (path) => {
    const steps = path
      .split('/')
      .slice(1)
      .map((text) => ({ kind: 'literal', text }));
    return readPattern(pattern, dialect).some(({ shape }) => mayOverlap(shape, steps));
  };
  expect(paths.map(fits)).toEqual([true, false]);
});
