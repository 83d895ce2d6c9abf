import { toFetchHandler } from '@sluice/adapter-fetch';
import { createApp, type RequestView, reply, route } from '@sluice/core';
import { describe, expect, test } from 'vitest';
import { atRest, endings, latch, source, strictApp } from '../../../test/support/probes.js';

function ask(handler: (request: RequestView) => unknown, init: RequestInit = {}) {
  const [ended, arrived, client] = [endings(), latch<AbortSignal>(), new AbortController()];
  const { app, reported } = strictApp({
    providers: [ended.filter],
    routes: [route('*', '/', (request) => (arrived.open(request.signal), handler(request)))],
  });
  const request = new Request('http://a/', { signal: client.signal, duplex: 'half', ...init } as RequestInit);
  return {
    response: toFetchHandler(app)(request),
    signal: arrived.opened,
    leave: () => client.abort(),
    ended,
    reported,
  };
}

describe('a download', () => {
  test('is pulled only as it is read', async () => {
    const body = source();
    const reader = (await ask(() => body).response).body!.getReader();
    expect(await atRest(() => body.pulled)).toBe(0);
    const { value } = await reader.read();
    expect(await atRest(() => body.pulled)).toBe(value!.length);
  });

  test.each(['cancels it', 'aborts the signal'])('is closed when the runtime %s', async (how) => {
    const body = source();
    const call = ask(() => body);
    const reader = (await call.response).body!.getReader();
    await reader.read();
    if (how === 'cancels it') await reader.cancel();
    else call.leave();
    await body.closed;
    expect((await call.signal).aborted).toBe(true);
    expect(call.ended.all).toMatchObject([{ ended: 'disconnected' }]);
  });

  test('that fails is an error to its reader, and reported once', async () => {
    const call = ask(async function* () {
      yield 'first';
      throw new Error('broke');
    });
    await expect((await call.response).text()).rejects.toThrow();
    expect(call.ended.all).toMatchObject([{ ended: 'failed', bytes: 5 }]);
    expect(call.reported()).toEqual(['broke']);
  });

  test('that was sent whole is not aborted afterwards, as Deno would have it', async () => {
    const call = ask(async () => source(1));
    await (await call.response).text();
    call.leave();
    expect((await call.signal).aborted).toBe(false);
    expect(call.ended.all).toMatchObject([{ ended: 'sent' }]);
  });
});

describe('an upload', () => {
  function endless() {
    const state = { pulls: 0 };
    const pull = (controller) => controller.enqueue(new Uint8Array(2 ** 16).fill(state.pulls++));
    return { state, init: { method: 'POST', body: new ReadableStream({ pull }, { highWaterMark: 0 }) } };
  }

  test('is pulled only as its echo is read', async () => {
    const { state, init } = endless();
    const reader = (await ask((request) => request.body.stream(), init).response).body!.getReader();
    await reader.read();
    expect(await atRest(() => state.pulls)).toBe(1);
  });

  test('is not read past the limit', async () => {
    const { state, init } = endless();
    expect((await ask((request) => request.body.bytes(), init).response).status).toBe(413);
    expect(state.pulls).toBe(17);
  });

  test.each(['breaks it', 'aborts the signal'])('fails its pending read when the runtime %s', async (how) => {
    const [read, upload] = [latch<unknown>(), latch<ReadableStreamDefaultController>()];
    const body = new ReadableStream({ pull: upload.open }, { highWaterMark: 0 });
    const call = ask((request) => request.body.text().then(read.open, read.open), { method: 'POST', body });
    const controller = await upload.opened;
    if (how === 'breaks it') controller.error(new Error('reset'));
    else call.leave();
    expect(await read.opened).toBeInstanceOf(Error);
    expect((await call.ended.first).ended).toBe('disconnected');
    expect((await call.signal).aborted).toBe(true);
  });
});

test('an upload whose source uses one buffer again and again is read as it was sent', async () => {
  const [buffer, letters] = [new Uint8Array(2), ['a', 'b', 'c']];
  const pull = (out) => (letters.length > 0 ? out.enqueue(buffer.fill(letters.shift().charCodeAt(0))) : out.close());
  const body = new ReadableStream({ pull }, { highWaterMark: 0 });
  const handle = toFetchHandler(createApp({ routes: [route('POST', '/', (request) => request.body.text())] }));
  const init = { method: 'POST', body, duplex: 'half', headers: { 'content-length': '6' } };
  expect(await (await handle(new Request('http://localhost/', init))).text()).toBe('aabbcc');
});

test.each([
  [new TextEncoder().encode('the bytes'), 'the text', 'the bytes'],
  [new TextEncoder().encode('the bytes'), 'changed', 'changed'],
  [null, 'the text', 'the text'],
  ['no bytes', 'the text', 'the text'],
])("an abort's own bytes are sent only for its unchanged text (%#)", async (bytes, left, sent) => {
  const stored = {
    name: 'stored',
    preMatch: (request) => request.abortWith(reply(200, 'the text'), { bytes }),
    writeBody: () => left,
  };
  const response = await toFetchHandler(createApp({ providers: [stored] }))(new Request('http://localhost/'));
  expect(await response.text()).toBe(sent);
});
