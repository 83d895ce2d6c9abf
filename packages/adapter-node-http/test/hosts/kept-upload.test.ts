import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { KeptUpload } from '../../src/host/kept-upload.js';

/** How much is kept of an upload that the host has read. `ends` gets what ends its request. */
async function keptOf(bytes, ends) {
  const request = Object.assign(new Readable({ read() {} }), { httpVersionMajor: 1, complete: false });
  const kept = new KeptUpload({ request, whenOver: (end) => ends.push(end) });
  request.push(Buffer.alloc(bytes));
  request.push(null);
  await buffer(request);
  const { body } = kept;
  return body && (await buffer(body)).length;
}

test('an upload is kept up to 1 MiB, and large ones while all take under 32 MiB', async () => {
  const ends = [];
  expect(await keptOf(2 ** 20 + 1, ends)).toBeUndefined();
  const kept = [];
  for (let count = 0; count < 40; count++) kept.push(await keptOf(1_000_000, ends));
  expect([kept.filter(Boolean).length, await keptOf(60_000, ends)]).toEqual([35, 60_000]);
  for (const end of ends.splice(0)) end();
  expect(await keptOf(1_000_000, ends)).toBe(1_000_000);
  ends[0]();
});
