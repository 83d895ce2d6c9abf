import { checkAdapter } from '@sluice/testing/conformance';
import { expect, test } from 'vitest';
import { fetchAdapter, http2Adapter, nodeAdapter } from './support/adapters.js';

const WIRE_RULES = ['odd-requests', 'connection-reuse', 'bounded-draining', 'expect-continue'];
const unsupported = ({ results }) => results.filter(({ result }) => result !== 'passed').map(({ rule }) => rule);

test('the Node adapter passes every rule', async () => {
  expect(unsupported(await checkAdapter(nodeAdapter))).toEqual([]);
});

test('the Node adapter passes over HTTP/2 too', async () => {
  const left = unsupported(await checkAdapter(http2Adapter));
  expect(left.filter((rule) => !rule.startsWith('host-'))).toEqual(['outlast-client', ...WIRE_RULES]);
});

test('the fetch adapter passes all but the rules of the wire and the server', async () => {
  expect(unsupported(await checkAdapter(fetchAdapter))).toEqual(['http-version', 'shutting-down', ...WIRE_RULES]);
});

test('an inability that is not declared fails, and the message says how to declare it', async () => {
  const silent = checkAdapter({ mount: fetchAdapter.mount }, { only: ['expect-continue'] });
  await expect(silent).rejects.toThrow(/FAILED expect-continue.*\n.*cannot: \{ listen:/);
});

test('a run of some rules says that it left the others out', async () => {
  const { summary } = await checkAdapter(fetchAdapter, { only: ['method'] });
  expect(summary).toMatch(/^1 passed, 0 failed, 0 unsupported, \d+ left out by "only"\.$/);
});

test('every mounted app is closed, also after a rule has failed', async () => {
  const events: string[] = [];
  const mount = () => {
    events.push('mount');
    return { send: () => Promise.reject(new Error('No line.')), close: () => events.push('close') };
  };
  await expect(checkAdapter({ mount }, { only: ['method', 'query'] })).rejects.toThrow(/2 failed[^]*No line\./);
  expect(events).toEqual(['mount', 'close', 'mount', 'close']);
});

test.each([
  [{}, {}, 'mount is missing'],
  [{ ...fetchAdapter, cannot: { fly: 'no wings' } }, {}, 'there is no option "fly"'],
  [{ ...fetchAdapter, cannot: { stream: true } }, {}, 'stream must be a string'],
  [fetchAdapter, { only: ['set-cookies'] }, 'only must be a list of one or more of "method"'],
  [fetchAdapter, { only: [] }, 'only must be'],
  [{ mount: () => ({}) }, { only: ['method'] }, 'mount() must return { port } or { send }'],
])('bad input is refused by name (%#)', async (adapter, options, message) => {
  await expect(checkAdapter(adapter as never, options)).rejects.toThrow(message);
});
