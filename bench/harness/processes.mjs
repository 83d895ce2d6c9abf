import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const SERVER_CORE = '0';
const LOAD_CORE = '1';
const CONTENDER = fileURLToPath(new URL('contender.mjs', import.meta.url));
const BUN = fileURLToPath(new URL('../node_modules/bun/bin/bun.exe', import.meta.url));
const ARRIVALS = fileURLToPath(new URL('arrivals.mjs', import.meta.url));

/** Starts a contender on the servers' core, or with `isUpstream` on the other. */
export async function start({ app, variant = {}, nodeFlags = [], onBun = false, isUpstream = false }) {
  const runtime = onBun ? [BUN] : [process.execPath, ...nodeFlags];
  const command = ['-c', isUpstream ? LOAD_CORE : SERVER_CORE, ...runtime, CONTENDER, app, JSON.stringify(variant)];
  const env = { ...process.env, NODE_ENV: 'production' };
  const child = spawn('taskset', command, {
    env,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    serialization: onBun ? 'json' : 'advanced',
  });
  const exited = once(child, 'exit');
  const died = () => exited.then(() => Promise.reject(new Error(`The contender "${app}" ended early.`)));
  const answer = async () => (await Promise.race([once(child, 'message'), died()]))[0].result;
  await answer();
  return {
    ask(name, argument) {
      child.send({ command: name, argument });
      return answer();
    },
    async stop() {
      child.disconnect();
      await exited;
    },
  };
}

/** Lua that gives each request one of these values of a header, at random and alike for every contender. */
function atRandom({ header, values }) {
  return `local values, made = { [[${values.join(']], [[')}]] }, {}
    function init()
      math.randomseed(1)
      for i, value in ipairs(values) do
        wrk.headers["${header}"] = value
        made[i] = wrk.format()
      end
    end
    function request()
      return made[math.random(#made)]
    end`;
}

/** Loads a server on loopback from the other core. Resolves with the number of answers. */
export async function load(origin, request, seconds) {
  const { method = 'GET', path, headers, body, status, varied, lua, connections = 64 } = request;
  const folder = await mkdtemp(join(tmpdir(), 'sluice-bench-'));
  try {
    const [script, bodyFile] = [join(folder, 'request.lua'), join(folder, 'body')];
    const reading = body && `wrk.body = io.open("${bodyFile}", "rb"):read("*a")`;
    await writeFile(bodyFile, body ?? '');
    await writeFile(script, [`wrk.method = "${method}"`, reading, varied && atRandom(varied), lua].join('\n'));
    const flags = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`]);
    const pace = ['-t1', `-c${connections}`, `-d${seconds}s`, '--timeout', '30s'];
    const wrk = ['wrk', ...pace, '-s', script, ...flags, origin + path];
    const { stdout } = await promisify(execFile)('taskset', ['-c', LOAD_CORE, ...wrk]);
    const count = Number(/(\d+) requests in/.exec(stdout)[1]);
    const refused = Number(/Non-2xx or 3xx responses: (\d+)/.exec(stdout)?.[1] ?? 0);
    if (stdout.includes('Socket errors') || refused !== (status >= 400 ? count : 0)) throw new Error(stdout);
    return count;
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Sends `rate` requests a second from the other core, or else as many as the server keeps up with. Resolves with answers a second. */
export async function arrive(origin, protocol, rate) {
  const command = ['-c', LOAD_CORE, process.execPath, ARRIVALS, origin, protocol, ...(rate ? [`${rate}`] : [])];
  return JSON.parse((await promisify(execFile)('taskset', command)).stdout);
}

/** Runs `use` with the URL of a Redis of its own, on the other core. */
export async function withRedis(use) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const command = ['-c', LOAD_CORE, 'redis-server', '--bind', '127.0.0.1', '--port', `${port}`, '--save', ''];
  const redis = spawn('taskset', command, { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    for await (const said of redis.stdout.iterator({ destroyOnReturn: false }))
      if (said.includes('Ready to accept')) return await use(`redis://127.0.0.1:${port}`);
    throw new Error('This row needs redis-server on the PATH.');
  } finally {
    redis.kill();
  }
}
