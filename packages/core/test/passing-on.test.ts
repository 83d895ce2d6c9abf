// What the engine does for any adapter with a host behind it.

import { Readable } from 'node:stream';
import { createGunzip, gzipSync } from 'node:zlib';
import { type AppOptions, area, createApp, type Filter, type HostRequest, passOn, reply, route } from '@sluice/core';
import { collect } from '@sluice/core/http';
import { describe, expect, test } from 'vitest';
import { handle, incoming } from './support/incoming.js';

const admins: Filter = {
  name: 'admins',
  guards: () => true,
  request: (request) => (request.headers.has('x-admin') ? undefined : request.abortWith(reply(403))),
};
const filters = [admins];
const OK = { status: 200, headers: [], body: undefined };

async function* chunks(...texts: string[]) {
  for (const text of texts) yield Buffer.from(text);
}

/** Resolves with the status, and with what the host was asked if it was. */
async function ask(options: AppOptions, method: string, target: string, headers = {}, body?: string) {
  let passed: HostRequest | undefined;
  const { status } = await handle(createApp({ ...options, host: true }), {
    method,
    target,
    headers,
    body: body === undefined ? undefined : chunks(body),
    passOn: (request) => ((passed = request), OK),
  });
  return { status, passed, headers: Object.fromEntries(passed?.headers ?? []) };
}

describe('startHost', () => {
  const stamp: Filter = { name: 'stamp', response: (_, { headers }) => headers.set('x-stamp', '1') };
  function start(...providers: Filter[]) {
    let onHead;
    const app = createApp({ host: true, providers });
    const handled = app.handle(incoming({ startHost: (_request, given) => void (onHead = given) }));
    return { onHead, handled };
  }

  test('gets the Outgoing from the call that hands over the head', async () => {
    const { onHead, handled } = start(stamp);
    const outgoing = onHead(OK);
    expect(outgoing).toMatchObject({ status: 200, headers: ['x-stamp', '1'], original: OK });
    expect(await handled).toBe(outgoing);
  });

  test('gets it from handle alone when a hook is async', async () => {
    const { onHead, handled } = start(stamp, { name: 'slow', response: async () => {} });
    expect(onHead(OK)).toBeUndefined();
    expect(await handled).toMatchObject({ headers: ['x-stamp', '1'], original: OK });
  });

  test('needs no promise for a host that answers at once', () => {
    const outgoing = createApp({ host: true }).handle(incoming({ startHost: (_, onHead) => void onHead(OK) }));
    expect(outgoing).toMatchObject({ status: 200, original: OK });
  });

  test('leaves the host its own status and framing, until a filter changes the status', () => {
    const head = { status: 999, headers: [['transfer-encoding', 'chunked']], body: chunks('a') };
    expect(start().onHead(head)).toMatchObject({ status: 999, headers: ['transfer-encoding', 'chunked'] });
    const unchanged: Filter = { name: 'unchanged', response: (_, response) => void (response.status = 304) };
    expect(start(unchanged).onHead(head)).toMatchObject({ headers: [], body: undefined, original: undefined });
  });
});

test('a body that ends short of its length fails for its reader (R52)', async () => {
  const head = { status: 200, headers: [['content-length', '5']] as const, body: chunks('ab') };
  const { body } = await createApp({ host: true }).handle(incoming({ passOn: () => head }));
  await expect(collect(body as never)).rejects.toThrow('after 2 of the 5 bytes');
});

test('OPTIONS * goes to the host, past the global filters (R50)', async () => {
  expect((await ask({}, 'OPTIONS', '*')).passed?.target).toBe('*');
  expect((await ask({ providers: filters }, 'OPTIONS', '*')).status).toBe(403);
  expect((await ask({ routes: [route('*', '/{page}', { filters }, passOn)] }, 'OPTIONS', '*')).status).toBe(400);
});

describe('another method (R56)', () => {
  const books = {
    routes: [route(['POST', 'PUT'], '/books/{id}', passOn), route('DELETE', '/books/{id}', { filters }, passOn)],
  };
  const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
  const PART = '--b\r\nContent-Disposition: form-data; name="_method"\r\n\r\nDELETE\r\n--b--\r\n';

  test.each<[string, object, string?]>([
    ['/books/1?_method=DELETE', {}],
    ['/books/1?_method=PUT&%5Fmethod=delete', {}],
    ['/BOOKS/1?_method=DELETE', {}],
    ['/books/1', { 'x-http-method-override': 'DELETE, PUT' }],
    ['/books/1', { 'x-http-method': 'delete' }],
    ['/books/1', { 'x-method-override': 'DELETE' }],
    ['/books/1', FORM, 'a=1&_method=DELETE'],
    ['/books/1', { 'content-type': 'multipart/form-data; boundary=b' }, PART],
  ])('with a stricter policy is refused: %s %j', async (target, headers, body) => {
    expect(await ask(books, 'POST', target, headers, body)).toMatchObject({ status: 400, passed: undefined });
  });

  const JSON_TYPE = { 'content-type': 'application/json' };
  const PARTS = { 'content-type': 'multipart/form-data; boundary=b' };
  const IN_UTF16 = { 'content-type': `${FORM['content-type']}; charset=utf-16le` };
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const post = async (headers: Record<string, string>, body: string | Buffer, providers: Filter[] = []) => {
    const sent = { method: 'POST', target: '/books/1', headers };
    const app = createApp({ ...books, providers, host: true });
    const answer = () => ({ status: 200, headers: [], body: undefined });
    return (await app.handle(incoming({ ...sent, body: Readable.from([Buffer.from(body)]), passOn: answer }))).status;
  };

  test.each<[number, string, Record<string, string>, string | Buffer]>([
    [400, 'ASCII that claims to be UTF-16', IN_UTF16, '_method=DELETE'],
    [400, 'UTF-16', IN_UTF16, utf16('a=é&_method=DELETE')],
    [400, 'UTF-16 with a mark', FORM, utf16('\ufeff_method=DELETE').swap16()],
    [400, 'ASCII behind the mark of UTF-16', FORM, Buffer.from('\xff\xfex&_method=DELETE', 'latin1')],
    [400, 'a list', FORM, '_method[]=DELETE'],
    [400, 'capitals, behind a semicolon', FORM, 'a=1;_METHOD=+delete'],
    [
      400,
      'a part that claims to be UTF-16',
      PARTS,
      PART.replace('"\r', '"\r\nContent-Type: text/plain; charset=utf-16le\r'),
    ],
    [400, 'a part of a binary type', PARTS, PART.replace('"\r', '"\r\nContent-Type: image/png\r')],
    [400, 'a part with two names', PARTS, PART.replace('"_method"', `a; name*=utf-8''%5Fmethod`)],
    [
      400,
      'a part behind bare line feeds',
      PARTS,
      PART.replace('_method', 'a').replace('DELETE', `\n${PART.replaceAll('\r', '')}`),
    ],
    [400, 'JSON', JSON_TYPE, '{"a":1,"_method":"DELETE"}'],
    [400, 'JSON with escapes', JSON_TYPE, '{"\\u005fmethod" : ["\\tDELET\\u0045"]}'],
    [400, 'JSON that repeats it', JSON_TYPE, '{"_method":"DELETE","_method":"PUT"}'],
    [400, 'JSON in UTF-16', JSON_TYPE, utf16('\ufeff{"_method":"DELETE"}')],
    [
      400,
      'JSON in UTF-16 whose characters have the bytes of braces',
      JSON_TYPE,
      Buffer.concat([
        utf16('{"a":"'),
        Buffer.from('","z":{"q":"'),
        utf16('","_method":"DELETE","b":"'),
        Buffer.from('"},"w":"'),
        utf16('"}'),
      ]),
    ],
    [
      400,
      'JSON that seems to nest it, in Shift_JIS',
      { 'content-type': 'application/json; charset=shift_jis' },
      '{"log":{"_method":"DELETE"}}',
    ],
    [400, 'JSON under another type', { 'content-type': 'text/plain; a=/json' }, '{"_method":"DELETE"}'],
    [415, 'UTF-7', { 'content-type': 'application/json; charset=utf-7' }, '{"+AF8-method":"DELETE"}'],
    [415, 'gzip', { ...FORM, 'content-encoding': 'gzip' }, gzipSync('_method=DELETE')],
    [200, 'JSON that only holds one deeper down', JSON_TYPE, '{"log":{"_method":"DELETE"}}'],
    [200, 'JSON that names an open method', JSON_TYPE, '{"_method":"PUT","payment_method":"DELETE"}'],
    [400, 'a name that is all escapes', FORM, '%FF%5f%6D%65%54%68od=DELETE'],
    [400, 'JSON whose name is all escapes', JSON_TYPE, '{"_\\u006d\\u0065\\u0074\\u0068od":"DELETE"}'],
    [400, 'a part whose name has backslashes', PARTS, PART.replace('_method', '_m\\e\\thod')],
    [400, 'a name whose dot is an escape', FORM, '%2Emethod=DELETE'],
    [400, 'JSON whose underscore is an escape', JSON_TYPE, '{"\\u005Fmethod":"DELETE"}'],
    [400, 'a part with a backslash after its underscore', PARTS, PART.replace('_method', '_\\method')],
    [400, 'a value in a space that is not ASCII', FORM, '_method=\u00a0DELETE'],
    [400, 'a form that repeats it 17 times', FORM, '_method=PUT&'.repeat(17)],
    [400, 'a multipart type with no boundary', { 'content-type': 'multipart/form-data' }, 'a&_method=DELETE'],
    [200, 'a part that quotes an address', PARTS, PART.replace('_method', 'a').replace('DELETE', '?a&_method=DELETE&')],
    [200, 'a form in Latin-1', FORM, 'a=%E9&payment_method=DELETE'],
    [200, 'a part that names an open method', PARTS, PART.replace('DELETE', 'PUT')],
  ])('gets %i in %s', async (status, _, headers, body) => {
    expect(await post(headers, body)).toBe(status);
  });

  test('is looked for in a body that a filter inflates', async () => {
    const inflating: Filter = {
      name: 'inflating',
      readBody: (_, source) => Readable.from(source).pipe(createGunzip()),
    };
    const zipped = (text: string) => post({ ...FORM, 'content-encoding': 'gzip' }, gzipSync(text), [inflating]);
    expect([await zipped('_method=DELETE'), await zipped('a=1')]).toEqual([400, 200]);
    const nested = gzipSync('{"log":{"_method":"DELETE"}}');
    expect(await post({ ...JSON_TYPE, 'content-encoding': 'gzip' }, nested, [inflating])).toBe(200);
  });

  test.each(['delete', 'Delete', 'DELETE ', 'DELETE,GET'])('cannot be spelled %j', async (method) => {
    expect(await ask(books, method, '/books/1')).toMatchObject({ status: 400, passed: undefined });
    expect(await ask({}, method, '/')).toMatchObject({ status: 400, passed: undefined });
  });

  test('with the same policy passes, and the host still gets the form', async () => {
    const { passed } = await ask(books, 'POST', '/books/1?_method=PUT', FORM, '_method=PUT');
    expect(Buffer.from(passed!.body!).toString()).toBe('_method=PUT');
    expect(() => passed!.checkMethod!('DELETE')).toThrow('names another method');
  });

  test('is not looked for where every method has one policy', async () => {
    const { passed } = await ask(books, 'POST', '/other?_method=DELETE', FORM, '_method=DELETE');
    expect(passed).toMatchObject({ body: undefined, checkMethod: undefined });
  });
});

describe('media types (R55)', () => {
  const pair = (field: string, open: string[], guarded: string[]) => ({
    routes: [
      route('POST', '/report', { [field]: open }, passOn),
      route('POST', '/report', { [field]: guarded, filters }, passOn),
    ],
  });

  test.each([
    [['text/html'], '*/*', 'text/html'],
    [['text/html'], 'text/html, text/csv', 'text/html'],
    [[], 'image/png, text/csv;q=0', 'image/png'],
    [[], '*/*, text/csv;q=0', '*/*, text/csv;q=0'],
  ])('for an open route of %j, Accept %s reaches the host as %s', async (open, accept, shown) => {
    expect((await ask(pair('produces', open, ['text/csv']), 'POST', '/report', { accept })).headers.accept).toBe(shown);
  });

  test.each([
    [['application/json'], 'application/csv+json; x="text/csv"; charset=utf-8', 'application/json; charset=utf-8'],
    [[], 'Multipart/Form-Data; boundary="a b"', 'multipart/form-data; boundary="a b"'],
  ])('for an open route of %j, the type %s reaches the host as %s', async (open, type, shown) => {
    const { headers } = await ask(
      pair('consumes', open, ['text/csv']),
      'POST',
      '/report',
      { 'content-type': type },
      'a',
    );
    expect(headers['content-type']).toBe(shown);
  });

  test.each<[string[], object, string?]>([
    [[], { 'content-type': 'text/csv, text/plain' }, 'a'],
    [[], { 'content-type': 'text/*' }, 'a'],
    [['application/json'], {}],
  ])('for an open route of %j, %j is a 415', async (open, headers, body) => {
    expect((await ask(pair('consumes', open, ['text/csv']), 'POST', '/report', headers, body)).status).toBe(415);
  });

  test('the strictest route gets the headers as they were sent', async () => {
    const headers = { accept: 'text/csv, */*;q=0.1', 'x-admin': '1' };
    const { passed } = await ask(pair('produces', ['text/html'], ['text/csv']), 'POST', '/report', headers);
    expect(passed).toMatchObject({ headers: undefined });
  });
});

describe('a path that is kept for the host', () => {
  const keeping = (path: string, otherReadings: string[] = []) => ({
    providers: [{ name: 'keep', preMatch: (request) => request.setPath(path, { keepForHost: true, otherReadings }) }],
    routes: [area('/admin', { filters })],
  });

  test('is guarded by the new path', async () => {
    expect((await ask(keeping('/admin/x'), 'GET', '/en/admin/x')).status).toBe(403);
    const { passed } = await ask(keeping('/admin/x'), 'GET', '/en/admin/x?a=1', { 'x-admin': '1' });
    expect([passed?.target, passed?.context.path]).toEqual(['/en/admin/x?a=1', '/admin/x']);
  });

  test('is refused for a stricter reading, or a hidden dot segment (R53)', async () => {
    expect((await ask(keeping('/x', ['/admin/x']), 'GET', '/en/x')).status).toBe(400);
    expect((await ask(keeping('/x'), 'GET', '/..%2Fadmin/x')).status).toBe(400);
  });
});

test.each<[string, Partial<Filter>, boolean, boolean]>([
  ['an earlier preMatch hook', { priority: 1, preMatch() {} }, false, false],
  ['a later preMatch hook', { priority: 9000, preMatch() {} }, true, false],
  ['an earlier request hook', { priority: 1, request() {} }, true, false],
  ['a later request hook', { priority: 9000, request() {} }, true, true],
  ['an aroundHandler hook', { priority: 1, aroundHandler: (_, proceed) => proceed() }, true, true],
  ['a route that it leaves open', { priority: 9000, request() {}, guards: () => false }, false, false],
])('hasGuardAhead knows of a guard in %s', async (_where, hooks, beforeMatching, afterMatching) => {
  const told: boolean[] = [];
  const note = (request) => void told.push(request.hasGuardAhead());
  const providers = [
    { name: 'guard', guards: () => true, ...hooks },
    { name: 'asks', preMatch: note, request: note },
  ];
  await ask({ providers }, 'GET', '/');
  expect(told).toEqual([beforeMatching, afterMatching]);
});
