// With the global fetch, the client makes no Request and no second stream unless it must. Nothing may show that.

import { once } from 'node:events';
import { type ClientFilter, createClient } from '@sluice/core/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, upstream } from './support.js';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

const READS: [string, (response: Response) => Promise<unknown>, unknown][] = [
  ['text', (response) => response.text(), '7'],
  ['json', (response) => response.json(), 7],
  ['arrayBuffer', (response) => response.arrayBuffer(), new Uint8Array([55]).buffer],
  ['bytes', (response) => response.bytes(), new Uint8Array([55])],
  ['blob', async (response) => (await response.blob()).type, FORM['content-type']],
  ['formData', async (response) => [...(await response.formData())], [['7', '']]],
  ['body', (response) => new Response(response.body).text(), '7'],
  ['text, after a look at the body', (response) => (void response.body, response.text()), '7'],
  ['a clone', (response) => Promise.all([response.clone().text(), response.text()]), ['7', '7']],
];

/** An upstream that sends the start of a body. */
async function unfinished() {
  let cut!: () => void;
  let closed!: Promise<unknown>;
  const url = await upstream((request, response) => {
    response.writeHead(200, FORM).write('7');
    cut = () => request.socket.destroy();
    closed = once(response, 'close');
  });
  return { url, cut: () => cut(), closed: () => closed };
}

test.each(READS)('%s reads the body once, and ends the call', async (_, read, value) => {
  const url = await upstream((_, response) => response.writeHead(200, FORM).end('7'));
  const caller = new AbortController();
  let signal!: AbortSignal;
  const filters: ClientFilter[] = [{ name: 'a', request: (request) => void ({ signal } = request) }];
  const response = await createClient({ filters })(url, { signal: caller.signal });

  expect(response.bodyUsed).toBe(false);
  expect(await read(response)).toEqual(value);
  expect([response.bodyUsed, response.body?.locked]).toEqual([true, true]);
  expect(await failureOf(response.text())).toMatchObject({ name: 'TypeError' });
  expect(() => response.clone()).toThrow(TypeError);
  caller.abort();
  expect(signal.aborted).toBe(false);
});

test.each(READS)('%s fails as the network, if the body breaks off', async (_, read) => {
  const { url, cut } = await unfinished();
  const response = await createClient()(url);
  cut();

  expect(await failureOf(read(response))).toMatchObject({ name: 'UpstreamError', reason: 'network' });
});

test.each(READS)("%s fails with the signal's reason, given before or during it", async (_, read) => {
  for (const isEarly of [true, false]) {
    const { url, closed } = await unfinished();
    const caller = new AbortController();
    const response = await createClient()(url, { signal: caller.signal });
    const reason = new Error('enough');
    if (isEarly) caller.abort(reason);
    else setImmediate(() => caller.abort(reason));

    expect(await failureOf(read(response))).toBe(reason);
    await closed();
  }
});

test('the deadline covers a body that is read whole, even from a stand-in that ignores the signal', async () => {
  vi.stubGlobal('fetch', () => new Response(new ReadableStream()));
  onTestFinished(() => void vi.unstubAllGlobals());
  const response = await createClient({ timeoutMs: 5 })('http://127.0.0.1:1');

  expect(await failureOf(response.json())).toMatchObject({ reason: 'timeout' });
});

test('broken JSON is no failure of the network', async () => {
  const response = await createClient()(await upstream((_, response) => response.end('{')));

  expect(await failureOf(response.json())).toBeInstanceOf(SyntaxError);
});

test("the response is a Response with its URL and the hooks' changes, and so is its clone", async () => {
  const url = await upstream((_, response) => response.end('a'));
  const filters: ClientFilter[] = [{ name: 'a', response: (_, response) => void (response.status = 201) }];
  const response = await createClient({ filters })(`${url}/a`);
  response.headers.set('x-a', '1');

  for (const each of [response, response.clone()]) {
    expect(each).toBeInstanceOf(Response);
    expect([
      each.url,
      each.redirected,
      each.status,
      ...['x-a', 'connection'].map((name) => each.headers.get(name)),
    ]).toEqual([`${url}/a`, false, 201, '1', null]);
  }
});

test('the caller gets what a hook has left of a body', async () => {
  let finish!: () => void;
  const url = await upstream((_, response) => {
    response.write('a');
    finish = () => response.end('b');
  });
  const skipping: ClientFilter = {
    name: 'skipping',
    async response(_, { body }) {
      const reader = body!.getReader();
      await reader.read();
      reader.releaseLock();
      finish();
    },
  };

  expect(await (await createClient({ filters: [skipping] })(url)).text()).toBe('b');
});

test('a request that cannot be sent is a TypeError, and is not retried', async () => {
  const request = vi.fn();
  const client = createClient({ retries: 2, filters: [{ name: 'a', request }] });

  expect(await failureOf(client(await upstream(() => {}), { body: 'with a GET' }))).toMatchObject({
    name: 'TypeError',
  });
  expect(request).toHaveBeenCalledOnce();
});

test('a connection that is cut before any answer is a failure of the network', async () => {
  const url = await upstream(({ socket }) => socket.destroy());

  expect(await failureOf(createClient()(url, { method: 'POST', body: 'a' }))).toMatchObject({ reason: 'network' });
});

test('a hook that takes the URL away fails the call', async () => {
  const filters: ClientFilter[] = [{ name: 'a', request: (request) => void (request.url = undefined as never) }];

  await expect(createClient({ filters })(await upstream(() => {}))).rejects.toThrow('no URL');
});

test("a server's own class in the place of Response is given the headers with the body", async () => {
  const given: unknown[] = [];
  class ServersResponse extends Response {
    constructor(...made: ConstructorParameters<typeof Response>) {
      super(...made);
      given.push(new Headers(made[1]?.headers).get('x-a'));
    }
  }
  const url = await upstream((_, response) => response.setHeader('x-a', '1').end('a'));
  vi.stubGlobal('Response', ServersResponse);
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.resetModules();
  const client = (await import('@sluice/core/client')).createClient();

  expect([await (await client(url)).text(), given]).toEqual(['a', ['1']]);
});
