import { toFetchHandler } from '@sluice/adapter-fetch';
import { type Authenticator, basic } from '@sluice/auth';
import { isThenable } from '@sluice/core';
import { expect, test, vi } from 'vitest';
import { attemptsInMemory } from '../src/passwords/attempt-store.js';
import { guarded, ORIGIN, passTime, statusOf } from './support/app.js';

function machine(...authenticators: Authenticator[]) {
  const handle = toFetchHandler(guarded(authenticators).app, {
    remoteAddress: ({ headers }) => headers.get('x-from')!,
  });
  return (pair: string, from = '192.0.2.1') =>
    statusOf(
      handle(new Request(`${ORIGIN}/me`, { headers: { authorization: `Basic ${btoa(pair)}`, 'x-from': from } })),
    );
}

const atOnce = (name: string, password: string) => password.startsWith('right') && { name };
const slowly = (name: string, password: string) => new Promise(setImmediate).then(() => atOnce(name, password));

function remoteStore() {
  const store = attemptsInMemory();
  return { reserve: (key, charge) => new Promise(setImmediate).then(() => store.reserve(key, charge)) };
}

async function tally(length: number, send: (index: number) => Promise<number>) {
  const counts: Record<number, number> = {};
  for (const status of await Promise.all(Array.from({ length }, (_, index) => send(index))))
    counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

test.each([
  ['one user', undefined, () => 'ada:right'],
  ['one user, with a store', remoteStore(), () => 'ada:right'],
  ['many users at one address', remoteStore(), (index) => `user${index}:right`],
])('1500 right passwords of %s are all checked at once', async (_, store, pair) => {
  let [begun, open] = [0, () => {}];
  const allBegun = new Promise<void>((resolve) => (open = resolve));
  function verify(name: string) {
    if (++begun === 1500) open();
    return allBegun.then(() => ({ name }));
  }
  const machines = [0, 1].map(() => machine(basic({ verify, attempts: { store } })));
  expect(await tally(1500, (index) => machines[index % 2](pair(index)))).toEqual({ 200: 1500 });
});

test('many right keys under one name all get in', async () => {
  const send = machine(basic({ verify: slowly }));
  expect(await tally(300, (index) => send(`api:right${index}`))).toEqual({ 200: 300 });
});

test.each([undefined, remoteStore()])('of 1000 guesses at once, ten are tried (%#)', async (store) => {
  const verify = vi.fn(slowly);
  const send = machine(basic({ verify, attempts: { store } }));
  expect(await tally(1000, (index) => send(`ada:guess${index}`))).toEqual({ 401: 10, 429: 990 });
  expect(verify).toHaveBeenCalledTimes(10);
  expect([await send('ada:right'), await send('ada:right', '192.0.2.2')]).toEqual([429, 200]);
});

test('of guesses at 1000 users at once, a hundred are answered', async () => {
  const send = machine(basic({ verify: slowly }));
  const statuses = await tally(1000, (index) => send(`user${index}:${index < 900 ? 'guess' : 'right'}`));
  expect(statuses).toEqual({ 401: 100, 429: 900 });
});

test.each([undefined, attemptsInMemory()])('it is synchronous where verify and the store are (%#)', async (store) => {
  const inner = basic({ verify: atOnce, attempts: { store } });
  const authenticate = vi.fn(inner.authenticate);
  const send = machine({ ...inner, authenticate });
  expect([await send('ada:right'), await send('ada:right')]).toEqual([200, 200]);
  expect(authenticate.mock.results.map(({ value }) => isThenable(value))).toEqual([false, false]);
});

test('a password that a second basic accepts is no failure, and one that neither does is', async () => {
  const attempts = { perUser: 2 };
  const send = machine(basic({ verify: () => false, attempts }), basic({ verify: slowly }));
  const statuses: number[] = [];
  for (const password of ['right', 'right', 'right', 'a', 'b', 'c']) statuses.push(await send(`ada:${password}`));
  expect(statuses).toEqual([200, 200, 200, 401, 401, 429]);
});

test('a wrapper that leaves out the response hook is limited too', async () => {
  const { scheme, authenticate } = basic({ verify: slowly });
  const send = machine({ scheme, authenticate });
  expect(await tally(30, (index) => send(`ada:guess${index}`))).toEqual({ 401: 10, 429: 20 });
});

test('a check that never ends gives up its place', async () => {
  const verify = vi.fn(slowly).mockReturnValueOnce(new Promise(() => {}));
  const send = machine(basic({ verify, attempts: { perUser: 1 } }));
  void send('ada:lost');
  await vi.waitFor(() => expect(verify).toHaveBeenCalled());
  passTime(11);
  expect(await send('ada:right')).toBe(200);
});
