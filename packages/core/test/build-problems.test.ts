import {
  area,
  binding,
  codec,
  ConfigError,
  configure,
  createApp,
  dynamicFeature,
  feature,
  group,
  HttpError,
  key,
  mapper,
  passOn,
  reply,
  route,
} from '@sluice/core';
import { describe, expect, test } from 'vitest';
import { problemsOf, throwing } from './support/app.js';

const ok = () => 'ok';
const request = () => {};
const Secured = binding('Secured');
const guard = { name: 'guard', request };
const early = { name: 'early', preMatch: request };
const home = route('GET', '/', ok);

const providing = (...providers: unknown[]) => ({ providers, routes: [home] });
const routing = (...routes: unknown[]) => ({ routes });
const untyped = route as (...parts: unknown[]) => unknown;

class Audit {
  name = 'audit';
  request() {}
  onResponse() {}
}

/** For each code: options that have that one problem, and what its message must say. */
const CASES: Record<string, [says: string, options: unknown][]> = {
  NO_NAME: [
    ['a filter with request has no name', providing({ request })],
    ['has no name', providing({ name: '', request })],
  ],
  NO_HOOK: [['filter "idle" does nothing', providing({ name: 'idle' })]],
  BAD_FILTER: [
    ['has guards, but no hook', providing({ name: 'late', guards: () => true, response: request })],
    ['response is a hook', providing({ ...guard, response: null })],
  ],
  MISNAMED_HOOK: [
    ['"onRequest", which nothing calls. Rename it to "request"', providing({ name: 'a', onRequest: request })],
    ['Rename it to "preMatch"', providing({ ...guard, prematch: request })],
    ['Rename it to "response"', providing(new Audit())],
    ['Rename it to "response"', providing(configure(new Audit(), { priority: 1 }))],
  ],
  BAD_PRIORITY: [Number.NaN, Infinity, '1000', null].map((priority) => [
    'filter "guard"',
    providing({ ...guard, priority }),
  ]),
  BAD_PROVIDER: [
    ['the function "ok". Call a factory', providing(ok)],
    ['the function "Audit"', providing(Audit)],
    ['the binding "Secured". Move it to bindings', providing(Secured)],
    ['the binding "Secured"', providing(Secured.with())],
    ['a promise. Await it', providing(Promise.resolve(guard))],
    ['of type undefined', providing(undefined)],
    ['of type boolean', providing([false])],
    ['a route', providing(home)],
    [
      'the filters of GET / is a mapper',
      routing(untyped('GET', '/', { filters: [mapper(404, () => reply(404))] }, ok)),
    ],
    ['dynamic feature "slow" is a promise', providing(dynamicFeature('slow', (async () => guard) as never))],
  ],
  BOUND_PRE_MATCH: [
    ['"early" has bindings or unless', providing({ ...early, bindings: [Secured] })],
    ['its enter hook', providing({ name: 'opens', enter: request, unless: [Secured] })],
    ['the filters of GET /', routing(route('GET', '/', { filters: [early] }, ok))],
    ['the filters of area /admin', routing(area('/admin', { filters: [early] }))],
    ['dynamic feature "adds"', providing(dynamicFeature('adds', () => early))],
  ],
  DUPLICATE_FILTER: [
    ['on GET /, two filters are called "guard"', providing(guard, { ...guard })],
    ['among the providers', { providers: [guard, configure(guard, { priority: 1 })] }],
    [
      'on GET / and 1 more',
      { providers: [guard], routes: [route(['GET', 'PUT'], '/', { filters: [{ ...guard }] }, ok)] },
    ],
  ],
  DUPLICATE_MAPPER: [
    [
      'mapper(404)',
      providing(
        mapper(404, () => reply(404)),
        mapper(404, () => reply(410)),
      ),
    ],
    [
      'mapper(HttpError)',
      providing(
        mapper(HttpError, () => reply(400)),
        mapper(HttpError, () => reply(500)),
      ),
    ],
  ],
  DUPLICATE_CODEC: [['text/csv', providing(codec('text/csv', { write: ok }), codec('Text/CSV; a=b', { read: ok }))]],
  DUPLICATE_ROUTE: [
    ['GET /{b} from GET /{a}', routing(route('GET', '/{a}', ok), route('get', '/{b}', ok))],
    ['GET /%61/ from GET /a', routing(route('GET', '/a', ok), route('GET', '/%61/', ok))],
    ['/{c}.{d}', routing(route('GET', '/{a}.{b}', ok), route('GET', '/{c}.{d}', ok))],
    ['different consumes or produces', routing(home, route('GET', '/', { produces: ['*/*'] }, ok))],
  ],
  BAD_ROUTE: [
    ['something that is no route', routing(guard)],
    ['Under "/a"', routing(group('/a', {}, [undefined as never]))],
    ['has no handler', routing(untyped('GET', '/', {}, undefined))],
    ['no valid method', routing(route('GET, POST', '/', ok))],
    ['no valid method', routing(route([], '/', ok))],
  ],
  BAD_TEMPLATE: [
    ...Object.entries({
      '/books/:id': 'Write {id}',
      '/files/*': 'Write {rest:.*}',
      books: 'Start it with "/"',
      '/{id': 'Close each',
      '/{}': 'Name each variable',
      '/{__proto__}': 'Name each variable',
      '/{id}/{id}': 'Two variables are called "id"',
      '/{id:}': 'its regex',
      '/{id:(}': 'regular expression',
      '/{id:(.)\\1}': 'by its name',
      '/{id:[\\w-.]\\p{L}}': 'regular expression',
      '/{a:[\\w-.]}-{b:\\p{L}}': 'regular expression',
      '/{a:(?<x>.)}-{b:(?<x>.)}': 'regular expression',
      '/a?b=1': 'only a path',
      '/100%': 'Write %25',
      '/a//b': 'empty',
      '/a/../b': '".."',
    }).map(([path, says]): [string, unknown] => [says, routing(route('GET', path, ok))]),
    ['Start it with "/"', routing(group('/a', {}, [route('GET', 'b', ok)]))],
    ['An area is a literal prefix', routing(area('/{tenant}', {}))],
  ],
  UNKNOWN_OPTION: [
    ['createApp: there is no option "filters"', { filters: [guard] }],
    ['no option "bodySize"', { limits: { bodySize: 1 } }],
    ['GET /: there is no option "binding"', routing(untyped('GET', '/', { binding: [Secured] }, ok))],
    ['no option "jsonDepth"', routing(untyped('GET', '/', { limits: { jsonDepth: 1 } }, ok))],
    ['area /a: there is no option "needs"', routing(area('/a', { needs: [] } as never))],
    ['feature "login": there is no option "filters"', providing(feature('login', { filters: [] } as never))],
  ],
  BAD_OPTION: [
    ['the options must be an object', [guard]],
    ['providers must be a list', { providers: guard }],
    ['host must be true or false', { host: 'yes' }],
    ['bodyBytes is -1', { limits: { bodyBytes: -1 } }],
    ['jsonDepth is 1025', { limits: { jsonDepth: 1025 } }],
    ['bindings must be a list', routing(untyped('GET', '/', { bindings: [undefined] }, ok))],
    ['the options must be an object', routing(untyped('GET', '/', request, ok))],
    ['a media type', routing(route('GET', '/', { produces: ['json'] }, ok))],
    ['filter "guard": bindings must be', providing({ ...guard, bindings: [Secured.with()] })],
    ['filter "guard": needs must be', providing({ ...guard, needs: ['user'] })],
    ['mapper: type is 200', providing(mapper(200, () => reply(200)))],
    ['codec: read is missing', providing(codec('text/csv', {}))],
  ],
  FEATURE_FAILED: [new Error('oops'), undefined, new ConfigError([]), Object.assign(new Error(), { problems: [] })].map(
    (error) => ['The dynamic feature "roles" threw on GET /', providing(dynamicFeature('roles', throwing(error)))],
  ),
  PASS_ON_WITHOUT_HOST: [['GET /a is passed on', routing(route('GET', '/a', passOn))]],
  REGEX_ON_PASS_ON: [
    ['has a regex', { host: true, routes: [route('GET', '/{id:\\d+}', { filters: [guard] }, passOn)] }],
  ],
};

describe.each(Object.entries(CASES))('R81: %s', (code, cases) => {
  test.each(cases)('%s (%#)', (says, options) => {
    expect(problemsOf(options)).toEqual([{ code, message: expect.stringContaining(says) }]);
  });
});

test.each([
  ['no options', {}],
  ['a filter that only starts', providing({ name: 'pool', start: request })],
  ['a private method named like a hook', providing({ ...guard, _request: request, checkRequest: request })],
  ['one name on two routes', routing(['/a', '/b'].map((path) => route('GET', path, { filters: [{ ...guard }] }, ok)))],
  ['routes told apart by type', routing(home, route('GET', '/', { produces: ['text/csv'] }, ok))],
  ['a regex on a passOn route with no policy', { host: true, routes: [route('GET', '/{id:\\d+}', passOn)] }],
  [
    'a guarded tail that is passed on',
    { host: true, routes: [route('GET', '/a/{rest:.+}', { filters: [guard] }, passOn)] },
  ],
])('R81: %s is no problem', (_, options) => {
  expect(problemsOf(options)).toEqual([]);
});

test('R80: one ConfigError lists every problem', () => {
  const options = {
    providers: [{ name: 'idle' }, { ...guard, priority: Number.NaN }],
    routes: [
      home,
      home,
      route('GET', '/:id', ok),
      route('GET', '/me', { bindings: [Secured], needs: [key('user')] }, ok),
    ],
  };
  const codes = ['NO_HOOK', 'BAD_PRIORITY', 'BAD_TEMPLATE', 'KEY_NOT_PROVIDED', 'UNHEEDED_BINDING', 'DUPLICATE_ROUTE'];

  expect(problemsOf(options).map(({ code }) => code)).toEqual(codes);
  expect(() => createApp(options)).toThrow(
    new RegExp(`^6 problems:${codes.map((code) => `\n- ${code}: .+`).join('')}$`),
  );
});

test("R80: the problems of a dynamic feature's own ConfigError join the list, once", () => {
  const problem = { code: 'BAD_OPTION', message: 'limit: give a number.' };
  const providers = [dynamicFeature('limits', throwing(new ConfigError([problem])))];

  expect(problemsOf({ providers, routes: [route(['GET', 'PUT'], '/', ok)] })).toEqual([problem]);
});

test.each([
  ['binding', () => binding('')],
  ['key', () => key('user', { fromadapter: true } as never)],
  ['configure', () => configure(guard, { priorty: 1 } as never)],
])('%s refuses bad options at once', (name, make) => {
  expect(make).toThrow(expect.objectContaining({ name: 'ConfigError', message: expect.stringContaining(`${name}: `) }));
});
