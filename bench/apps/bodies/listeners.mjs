// The clients of an event stream. They prove that each gets an event, and then only keep reading.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { toRequest } from '../../harness/answers.mjs';
import { LISTENERS, publish, SALE } from './workload.mjs';

export const commands = {
  async subscribe(origin) {
    const streams = [];
    while (streams.length < LISTENERS) {
      const [stream] = await once(get(`${origin}/sales`, { agent: false }), 'response');
      // The server ends first.
      streams.push(stream.on('error', () => {}));
    }
    const firsts = Promise.all(streams.map((stream) => once(stream, 'data')));
    await fetch(toRequest(publish, origin));
    for (const [event] of await firsts) assert.equal(`${event}`, `event: sale\ndata: ${JSON.stringify(SALE)}\n\n`);
  },
};
