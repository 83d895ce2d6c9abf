import { createApp, documented, route } from '@sluice/core';
import { validate } from '@sluice/filters';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { described } from './openapi-support.js';
import { ok, run } from './support.js';

const appWith = (options) => createApp({ routes: [route('POST', '/x', options, ok)] });
const mediaTypesOf = async (body) =>
  Object.keys((await described(appWith({ filters: [validate({ body })] }))).paths['/x'].post.requestBody.content);

test.each([
  ['nullable', z.file().nullable()],
  ['named', z.file().meta({ id: 'Cover' })],
  ['one or many', z.union([z.file(), z.array(z.file())])],
  ['a nullable list of named ones', z.array(z.file().meta({ id: 'Page' })).nullable()],
])('a file that is %s makes the body multipart', async (_, cover) => {
  expect(await mediaTypesOf(z.object({ cover }))).toEqual(['multipart/form-data']);
});

test('a file in one branch of a body makes it multipart, and a body that holds itself stays JSON', async () => {
  const either = z.union([z.object({ url: z.string() }), z.object({ cover: z.file() })]);
  expect(await mediaTypesOf(either)).toEqual(['multipart/form-data']);
  const tree = z.lazy(() => z.union([z.string(), z.array(tree)]));
  expect(await mediaTypesOf(z.object({ tree }))).toEqual(['application/json']);
});

test.each([
  ['Zod', z.object({ at: z.date() }), z.object({ at: z.date(), n: z.bigint() })],
  [
    'Valibot',
    toStandardJsonSchema(v.object({ at: v.date() })),
    toStandardJsonSchema(v.object({ at: v.date(), n: v.bigint() })),
  ],
  ['ArkType', type({ at: 'Date' }), type({ at: 'Date', n: 'bigint' })],
])('a date of %s is a date-time in a response, and is warned of in a request', async (_, dated, withMore) => {
  for (const [schema, warned] of [
    [dated, 0],
    [withMore, 1],
  ] as const) {
    const { paths, warnings } = await described(appWith({ bindings: [documented({ responses: { 200: schema } })] }));
    const { at } = paths['/x'].post.responses[200].content['application/json'].schema.properties;
    expect([at, warnings.length]).toEqual([{ type: 'string', format: 'date-time' }, warned]);
  }
  expect((await described(appWith({ filters: [validate({ body: dated })] }))).warnings).toHaveLength(1);
});

test.each([
  ['Zod', z.object({ tag: z.array(z.string()), by: z.array(z.string()).optional() })],
  ['Valibot', toStandardJsonSchema(v.object({ tag: v.array(v.string()), by: v.optional(v.array(v.string())) }))],
  ['ArkType', type({ tag: 'string[]', 'by?': 'string[]' })],
])('where the document lists a parameter of %s as a list, one value is accepted', async (_, query) => {
  const app = appWith({ filters: [validate({ query })] });
  expect((await described(app)).paths['/x'].post.parameters.map(({ schema }) => schema.type)).toEqual([
    'array',
    'array',
  ]);
  expect((await run(app, 'trace', 'POST', '/x?tag=a&by=b')).json).toMatchObject({ response: { status: 200 } });
});
