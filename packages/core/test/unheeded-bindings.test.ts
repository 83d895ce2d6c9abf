import { type AppOptions, area, binding, dynamicFeature, type Filter, group, route } from '@sluice/core';
import { expect, test } from 'vitest';
import { problemsOf } from './support/app.js';

const Secured = binding('Secured');
const Other = binding('Other', { optional: true });
const ok = () => 'ok';
const filter = (settings: Partial<Filter>): Filter => ({ name: 'guard', request() {}, ...settings });
const secured = route('GET', '/', { bindings: [Secured] }, ok);

test.each<[string, AppOptions]>([
  ['a filter bound to it', { providers: [filter({ bindings: [Secured] })], routes: [secured] }],
  ['a filter that it exempts', { providers: [filter({ unless: [Secured] })], routes: [secured] }],
  ['a filter that reads it', { providers: [filter({ reads: [Secured] })], routes: [secured] }],
  [
    'a dynamic feature that asks',
    { providers: [dynamicFeature('asks', (info) => void info.getAll(Secured))], routes: [secured] },
  ],
  [
    'a bound filter that `unless` then switches off',
    { bindings: [Other], providers: [filter({ bindings: [Secured], unless: [Other] })], routes: [secured] },
  ],
  [
    "a filter on one of its group's routes",
    {
      routes: [
        group('/a', { bindings: [Secured] }, [
          route('GET', '/', ok),
          route('PUT', '/', { filters: [filter({ reads: [Secured] })] }, ok),
        ]),
      ],
    },
  ],
])('R81: a binding is heeded by %s', (_, options) => {
  expect(problemsOf(options)).toEqual([]);
});

test.each<[string, AppOptions, string]>([
  ['no filter', { routes: [secured] }, 'GET /'],
  ['no filter, on the app', { bindings: [Secured] }, 'the app'],
  [
    'a filter bound to a namesake',
    { providers: [filter({ bindings: [binding('Secured')] })], routes: [secured] },
    'GET /',
  ],
  [
    'a filter that needs a second binding',
    { providers: [filter({ bindings: [Secured, Other] })], routes: [secured] },
    'GET /',
  ],
  [
    'a reader that is switched off',
    { bindings: [Other], providers: [filter({ reads: [Secured], unless: [Other] })], routes: [secured] },
    'GET /',
  ],
  [
    'a reader on another route',
    { routes: [secured, route('PUT', '/', { filters: [filter({ reads: [Secured] })] }, ok)] },
    'GET /',
  ],
  [
    'a dynamic feature that never asks',
    { providers: [dynamicFeature('blind', () => filter({}))], routes: [secured] },
    'GET /',
  ],
  [
    'an area with a misspelled prefix',
    {
      providers: [filter({ bindings: [Secured] })],
      routes: [area('/admn', { bindings: [Secured] }), route('GET', '/admin', ok)],
    },
    'area /admn',
  ],
])('R81: UNHEEDED_BINDING with %s', (_, options, carrier) => {
  expect(problemsOf(options)).toEqual([
    { code: 'UNHEEDED_BINDING', message: expect.stringContaining(`${carrier} carries the binding "Secured"`) },
  ]);
});
