import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { promisedRequests, runningExample } from '../../../test/support/example.js';

const example = runningExample(new URL('..', import.meta.url));

test('each printed request gets the status that it promises, and the note has its author', async () => {
  const promised = promisedRequests(example.output);
  expect(promised.map(({ status }) => status)).toEqual([200, 401, 201, 403, 200]);
  for (const { status, request } of promised) expect((await fetch(request)).status).toBe(status);
  const notes = await fetch(`${example.url}/notes`, { headers: { 'x-api-key': 'demo' } });
  expect(await notes.json()).toEqual([{ text: 'Buy milk', by: 'ada' }]);
});

test.each(['filters.ts', 'app.ts'])('%s is the very file that stands in front of Express', (name) => {
  const read = (folder: string) => readFileSync(new URL(`../../${folder}/src/${name}`, import.meta.url), 'utf8');
  expect(read('worker')).toBe(read('express-gateway'));
});
