import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { KeptUpload } from '../../src/host/kept-upload.js';

/** An upload that the host has read. `ends` gets what ends its request. */
async function uploaded(bytes, ends) {
  const request = Object.assign(new Readable({ read() {} }), { httpVersionMajor: 1, complete: false });
  const kept = new KeptUpload({ request, whenOver: (end) => ends.push(end) });
  request.push(Buffer.alloc(bytes));
  request.push(null);
  await buffer(request);
  return kept;
}

const readOf = ({ body }) =>
  body &&
  buffer(body).then(
    ({ length }) => length,
    ({ status }) => status,
  );

test('an upload is kept up to 1 MiB, and past 32 MiB in all the oldest large ones are a 503', async () => {
  const [ends, all] = [[], []];
  for (const bytes of [2 ** 20 + 1, 60_000, ...Array(37).fill(1_000_000)]) all.push(await uploaded(bytes, ends));
  expect(await Promise.all(all.map(readOf))).toEqual([undefined, 60_000, 503, 503, ...Array(35).fill(1_000_000)]);
  for (const end of ends.splice(0).slice(3)) end();
  await uploaded(1_000_000, ends);
  expect(await readOf(all[4])).toBe(1_000_000);
});
