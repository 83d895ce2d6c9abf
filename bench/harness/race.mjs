// All contenders share one core and are loaded at the same time, so whatever slows the machine slows them alike.

import { checkAnswer, toRequest } from './answers.mjs';
import { load, start } from './processes.mjs';

// The compiler's luck differs from process to process, so each contender is started several times.
const STARTS = Number(process.env.BENCH_STARTS ?? 3);
const ROUNDS_PER_START = 3;
// The compiler goes by calls, not by time, so warming up lasts until the slowest contender has had this many.
const WARM_REQUESTS = 60_000;
const MAX_WARM_SECONDS = 40;

/** CPU microseconds per request over sockets: for each contender's name, one figure per round. */
export function raceServers(contenders, request, proofs) {
  return race(contenders, async (server, { app, request: asked = request, proofs: owed = proofs }) => {
    const origin = await server.ask('listen');
    // A request may need something that only this server can give, such as its cookies.
    const own = typeof asked === 'function' ? await asked(origin) : asked;
    for (const each of [...owed, own]) await checkAnswer(app, each, await fetch(toRequest(each, origin)));
    return async (seconds) => {
      const before = await server.ask('cpu');
      const count = await load(origin, own, seconds);
      return { count, cost: ((await server.ask('cpu')) - before) / count };
    };
  });
}

/** The same for fetch handlers, each called in its own process. */
export function raceHandlers(contenders, request, proofs) {
  return race(contenders, async (handler) => {
    await handler.ask('prove', [...proofs, request]);
    return (seconds) => handler.ask('call', { request, seconds });
  });
}

async function race(contenders, prepare) {
  const entries = Object.entries(contenders);
  const costs = Object.fromEntries(entries.map(([name]) => [name, []]));
  for (let started = 0; started < STARTS; started++) {
    const processes = await Promise.all(entries.map(([, contender]) => start(contender)));
    try {
      const timers = await Promise.all(processes.map((each, index) => prepare(each, entries[index][1])));
      const round = (seconds) => Promise.all(timers.map((time) => time(seconds)));
      await warmUp(round);
      for (let count = 0; count < ROUNDS_PER_START; count++) {
        for (const [index, { cost }] of (await round(entries.length)).entries()) costs[entries[index][0]].push(cost);
      }
    } finally {
      await Promise.all(processes.map((each) => each.stop()));
    }
  }
  return costs;
}

async function warmUp(round) {
  for (let [seconds, served] = [0, 0]; served < WARM_REQUESTS && seconds < MAX_WARM_SECONDS; seconds += 4) {
    served += Math.min(...(await round(4)).map(({ count }) => count));
  }
}
