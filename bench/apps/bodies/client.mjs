// One call to an upstream, whose JSON is read. The harness gets only what it checks, for a Response would be timed too.

import { createClient } from '@sluice/core/client';

export function handler({ upstream, isPlain = false, body, readsHeader = false }) {
  const send = isPlain ? fetch : createClient();
  const url = `${upstream}/items/42`;
  const init =
    body === undefined
      ? { headers: { accept: 'application/json' } }
      : { method: 'POST', headers: { 'content-type': 'application/json' }, body };
  return async () => {
    const response = await send(url, init);
    if (readsHeader && !response.headers.has('content-type')) throw new Error('The answer has no type.');
    const value = await response.json();
    return { status: response.status, text: () => JSON.stringify(value) };
  };
}
