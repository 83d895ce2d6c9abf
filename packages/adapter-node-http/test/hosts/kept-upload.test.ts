import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { KeptUpload } from '../../src/host/kept-upload.js';

test.each([
  [true, 200_000, 200_000],
  [true, 2_000_000, undefined],
  [false, 1000, 1000],
  [false, 200_000, undefined],
])(
  'where a chain may follow (%s), of %i bytes that the host has read %s are kept',
  async (mayJudge, sent, expected) => {
    const request = Object.assign(new Readable({ read() {} }), { httpVersionMajor: 1, complete: false });
    const kept = new KeptUpload(request, { mayJudge });
    request.push(Buffer.alloc(sent));
    request.push(null);
    await buffer(request);
    const { body } = kept;
    expect(body && (await buffer(body)).length).toBe(expected);
  },
);
