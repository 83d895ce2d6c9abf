// The process of one contender: `node contender.mjs APP VARIANT`. It does what its parent asks, and ends with it.

import { once } from 'node:events';
import { checkAnswer, toRequest } from './answers.mjs';

const [name, variant] = process.argv.slice(2);
const app = await import(`../apps/${name}.mjs`);
let handle;

function cpuMicroseconds() {
  const { user, system } = process.cpuUsage();
  return user + system;
}

const commands = {
  async listen() {
    if (process.versions.bun) return `http://127.0.0.1:${app.listenOnBun().port}`;
    const server = await app.listen(JSON.parse(variant));
    if (!server.listening) await once(server, 'listening');
    return `http://127.0.0.1:${server.address().port}`;
  },
  async prove(requests) {
    handle = app.handler(JSON.parse(variant));
    for (const request of requests) await checkAnswer(name, request, await handle(toRequest(request)));
  },
  async call({ request, seconds }) {
    const made = toRequest(request);
    const [start, deadline] = [cpuMicroseconds(), performance.now() + seconds * 1000];
    let count = 0;
    while (performance.now() < deadline) {
      for (const last = count + 200; count < last; count++) await handle(made);
      // A server returns to the event loop too, which is when weakly held objects are let go.
      await new Promise(setImmediate);
    }
    return { count, cost: (cpuMicroseconds() - start) / count };
  },
  ...app.commands,
  cpu: app.cpuMicroseconds ?? cpuMicroseconds,
  memory() {
    globalThis.gc?.();
    return { ...process.memoryUsage(), peakRss: process.resourceUsage().maxRSS * 1024 };
  },
};

const obey = async ({ command, argument }) => process.send({ result: await commands[command](argument) });
process.on('message', (message) => void obey(message));
process.on('disconnect', () => process.exit());
process.send({});
