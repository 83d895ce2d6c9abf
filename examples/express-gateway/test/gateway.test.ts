import { expect, test } from 'vitest';
import { promisedRequests, runningExample } from '../../../test/support/example.js';

const example = runningExample(new URL('..', import.meta.url));

test('each printed request gets the status that it promises, and the note has its author', async () => {
  const promised = promisedRequests(example.output);
  expect(promised.map(({ status }) => status)).toEqual([200, 401, 201, 403, 403, 200]);
  for (const { status, request } of promised) expect((await fetch(request)).status).toBe(status);
  const notes = await fetch(`${example.url}/notes`, { headers: { 'x-api-key': 'demo' } });
  expect(await notes.json()).toEqual([{ text: 'Buy milk', by: 'ada' }]);
});

test('the host’s own 404 is guarded, and gets the filters’ headers', async () => {
  expect((await fetch(`${example.url}/nowhere`)).status).toBe(401);
  const origin = 'https://app.example.com';
  const { status, headers } = await fetch(`${example.url}/nowhere`, { headers: { origin, 'x-api-key': 'demo' } });
  expect([status, headers.get('access-control-allow-origin'), headers.has('x-request-id')]).toEqual([
    404,
    origin,
    true,
  ]);
});
