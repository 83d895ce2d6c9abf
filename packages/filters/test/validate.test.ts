import { configure, createApp, group, mapper, reply, route, ValidationError } from '@sluice/core';
import { type Schemas, validate } from '@sluice/filters';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { inProcess, problemsOf, tokenGuard } from './support.js';

function validating(schemas: Schemas, providers = []) {
  const input = validate(schemas);
  return inProcess(providers, [
    route('POST', '/{id}', { filters: [input], needs: [input.key] }, (request) => request.require(input.key)),
  ]);
}
const json = (value: unknown) => ({
  method: 'POST',
  body: JSON.stringify(value),
  headers: { 'content-type': 'application/json' },
});
const book = z.object({ title: z.string(), authors: z.array(z.object({ name: z.string() })).default([]) });
const all = {
  params: z.object({ id: z.coerce.number() }),
  query: v.object({ tag: v.array(v.string()), sort: v.optional(v.picklist(['asc'])) }),
  body: book,
};

test('the handler gets what the schemas made, of any vendor', async () => {
  const response = await validating(all)('/7?tag=a&tag=b&sort=asc', json({ title: 'T', extra: 1 }));
  expect(await response.json()).toEqual({
    params: { id: 7 },
    query: { tag: ['a', 'b'], sort: 'asc' },
    body: { title: 'T', authors: [] },
  });
});

test('one problem+json lists the fields of every part', async () => {
  const response = await validating(all)('/x?tag=a&tag=b&sort=up', json({ authors: [{ name: 1 }] }));
  expect(response.headers.get('content-type')).toContain('application/problem+json');
  const message = expect.any(String);
  expect(await response.json()).toMatchObject({
    status: 400,
    errors: [
      { in: 'params', field: 'id', message },
      { in: 'query', field: 'sort', message },
      { in: 'body', field: 'title', message },
      { in: 'body', field: 'authors.0.name', message },
    ],
  });
});

test('an async schema is awaited', async () => {
  const call = validating({ params: z.object({ id: z.string().refine(async (id) => id === 'ok') }) });
  expect([(await call('/ok', json(1))).status, (await call('/no', json(1))).status]).toEqual([200, 400]);
});

test('a form is an object, and a name such as constructor is an ordinary one', async () => {
  const call = validating({ body: z.any(), query: z.any() });
  const response = await call('/1?constructor=c&__proto__=a&__proto__=b', {
    method: 'POST',
    body: new URLSearchParams('a=1&b=2&b=3'),
  });
  expect(await response.text()).toBe('{"query":{"constructor":"c"},"body":{"a":"1","b":["2","3"]}}');
});

test('no body is undefined to the schema, and broken JSON is a 400', async () => {
  expect((await validating({ body: book.optional() })('/1', { method: 'POST' })).status).toBe(200);
  expect(await (await validating({ body: book })('/1', { method: 'POST' })).json()).toMatchObject({
    errors: [{ in: 'body', field: '' }],
  });
  expect((await validating({ body: book })('/1', { ...json(1), body: '{' })).status).toBe(400);
});

test('the list is bounded', async () => {
  const body = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`${n}${'x'.repeat(500)}`, n]));
  const response = await validating({ body: z.record(z.string(), z.string()) })('/1', json(body));
  const { errors } = (await response.json()) as ValidationError;
  expect([errors.length, errors[0].field.length]).toEqual([100, 200]);
});

test('a stranger gets 401, and learns nothing of the schema', async () => {
  expect((await validating({ body: book }, [tokenGuard] as never)('/1', json({}))).status).toBe(401);
});

test('a mapper can restyle the error', async () => {
  const restyle = mapper(ValidationError, ({ errors }) =>
    reply(
      422,
      errors.map(({ field }) => field),
    ),
  );
  const response = await validating({ body: book }, [restyle] as never)('/1', json({}));
  expect([response.status, await response.json()]).toEqual([422, ['title']]);
});

test.each([{}, { body: {} }])('%j is refused', (schemas) => {
  expect(problemsOf(() => validate(schemas as never))).toEqual(['BAD_OPTION']);
});

test.each([
  ['Zod', z.object({ 'X-Tenant': z.enum(['a', 'b']).optional() })],
  ['Valibot', v.object({ 'X-Tenant': v.optional(v.picklist(['a', 'b'])) })],
])('%s checks a header, however the schema spells its name', async (_, headers) => {
  const call = async (tenant) =>
    (await validating({ headers })('/1', { method: 'POST', headers: { 'x-tenant': tenant } })).json();
  expect(await call('a')).toEqual({ headers: { 'X-Tenant': 'a' } });
  expect(await call('c')).toMatchObject({ status: 400, errors: [{ in: 'headers', field: 'x-tenant' }] });
});

test('cookies are checked', async () => {
  const call = validating({ cookies: z.object({ size: z.coerce.number() }) });
  const answer = async (cookie) => (await call('/1', { method: 'POST', headers: { cookie } })).json();
  expect(await answer('size=3; other=1')).toEqual({ cookies: { size: 3 } });
  expect(await answer('size=big')).toMatchObject({ errors: [{ in: 'cookies', field: 'size' }] });
});

test('a group and its route each have a validator, and configure keeps the key', async () => {
  const id = validate({ params: all.params });
  const body = validate({ body: book });
  const query = configure(validate({ query: z.object({ q: z.string().default('none') }) }), { priority: 4400 });
  const call = inProcess(
    [],
    [
      group('/{id}', { filters: [id] }, [
        route('POST', '/', { filters: [body, query] }, (request) => [
          request.require(id.key).params.id,
          request.require(body.key).body.title,
          request.require(query.key).query.q,
        ]),
      ]),
    ],
  );
  expect(await (await call('/7', json({ title: 'T' }))).json()).toEqual([7, 'T', 'none']);
  expect(await (await call('/x', json({ title: 'T' }))).json()).toMatchObject({ errors: [{ field: 'id' }] });
  expect(await (await call('/7', json({}))).json()).toMatchObject({ errors: [{ field: 'title' }] });
});

test('another filter may not take the name', () => {
  const providers = [validate({ body: book }), { name: 'validate', request() {} }];
  expect(problemsOf(() => createApp({ providers }))).toEqual(['DUPLICATE_FILTER']);
});

test('a validator that was left out of filters is told of, with the route and the fix', async () => {
  const input = validate({ body: book });
  const told = mapper(Error, ({ message }) => reply(500, message));
  const call = inProcess([told], [route('POST', '/books/{id}', (request) => request.require(input.key))]);
  expect(await (await call('/books/1', json({}))).text()).toMatch(
    /"validated" is not set on this request to POST \/books\/\{id\}\. Add the filter .* to the route's filters/,
  );
  expect(call.errors.splice(0)).toHaveLength(1);
});

const answerTo = async (query: Schemas['query'], search: string) => {
  const response = await validating({ query })(`/1?${search}`, { method: 'POST' });
  const { query: made, errors } = (await response.json()) as { query?: unknown; errors?: { field: string }[] };
  return made ?? errors?.map(({ field }) => field);
};
const texts = z.array(z.string());
const split = (value: unknown) => (typeof value === 'string' ? value.split(',') : value);

test.each([
  ['a list', texts, 'tag=a', { tag: ['a'] }],
  ['an optional or nullable list', texts.nullish(), 'tag=a', { tag: ['a'] }],
  ['a named list', texts.meta({ id: 'Tags' }), 'tag=a', { tag: ['a'] }],
  ['a list of what JSON Schema cannot say', z.array(z.coerce.bigint().transform(String)), 'tag=1', { tag: ['1'] }],
  ['a list with an async check', texts.refine(async () => true), 'tag=a', { tag: ['a'] }],
  ['a list, whose items are still checked', z.array(z.enum(['b'])), 'tag=a', ['tag.0']],
  ['a list, whose length is still checked', texts.min(2), 'tag=a', ['tag']],
  ['a list that is required and absent', texts, 'other=a', ['tag']],
  ['a schema that splits it', z.preprocess(split, texts), 'tag=a,b', { tag: ['a', 'b'] }],
  ['a schema that splits it and finds too many', z.preprocess(split, texts.max(2)), 'tag=a,b,c', ['tag']],
  ['a short text or a list', z.union([z.string().max(1), texts]), 'tag=long', ['tag']],
  ['one word or a list', z.union([z.literal('all'), texts]), 'tag=a', ['tag']],
  ['anything with a length of one', z.any().refine(({ length }) => length === 1), 'tag=long', ['tag']],
])('a lone value, for %s', async (_, tag, search, expected) => {
  expect(await answerTo(z.object({ tag }), search)).toEqual(expected);
});

test('a lone field of a form is a list of one, and one of JSON is not', async () => {
  const call = validating({ body: z.object({ tag: texts, title: z.string() }) });
  const form = await call('/1', { method: 'POST', body: new URLSearchParams('tag=a&title=T') });
  expect(await form.json()).toEqual({ body: { tag: ['a'], title: 'T' } });
  expect((await call('/1', json({ tag: 'a', title: 'T' }))).status).toBe(400);
});

test('a valid request is validated once and converts nothing, and a schema is converted once', async () => {
  const standard = z.object({ tag: texts })['~standard'];
  const [check, input] = [vi.fn(standard.validate), vi.fn(standard.jsonSchema.input)];
  const call = validating({ query: { '~standard': { ...standard, validate: check, jsonSchema: { input } } } as never });
  const counted = async (search: string) => {
    await call(`/1?${search}`, { method: 'POST' });
    return [check.mock.calls.length, input.mock.calls.length];
  };
  expect(await counted('tag=a&tag=b')).toEqual([1, 0]);
  expect(await counted('tag=a')).toEqual([3, 1]);
  expect(await counted('tag=b')).toEqual([5, 1]);
});

test('a schema that offers no JSON Schema gets a lone value as it came', async () => {
  expect(await answerTo(all.query, 'tag=a')).toEqual(['tag']);
});
