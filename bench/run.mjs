// npm run bench [-- ROW… --chart FILE]. The method is in docs/performance.md.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chartOf } from './harness/chart.mjs';
import { toLine } from './harness/figures.mjs';
import * as bodies from './rows/bodies.mjs';
import * as memory from './rows/memory.mjs';
import * as overload from './rows/overload.mjs';
import * as service from './rows/service.mjs';
import * as size from './rows/size.mjs';
import * as speed from './rows/speed.mjs';
import * as stores from './rows/stores.mjs';

const ROWS = {
  ...service,
  guarded: speed.guarded,
  async: speed.asyncHooks,
  refusals: speed.refusals,
  echo: speed.echo,
  fetch: speed.throughFetch,
  decorators: speed.decorators,
  express: speed.express,
  fastify: speed.behindFastify,
  guards: speed.guards,
  standing: speed.standing,
  bun: speed.bun,
  proxy: speed.proxy,
  ...bodies,
  ...stores,
  routes: speed.manyRoutes,
  building: size.building,
  filters: speed.manyFilters,
  streaming: memory.streaming,
  million: memory.millionRequests,
  overload: overload.overload,
  uploads: overload.uploads,
  bundle: size.bundle,
  peers: speed.peers,
};
const PEERS = ['fastify', 'hono', 'h3', 'koa', 'express', '@nestjs/core', 'elysia', 'bun', '@fastify/http-proxy'];

const { positionals, values } = parseArgs({ allowPositionals: true, options: { chart: { type: 'string' } } });
const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name));
const missing = ['wrk', 'taskset'].find((program) => spawnSync(program, ['--version']).error);
if (unknown) refuse(`There is no row "${unknown}". Choose from ${Object.keys(ROWS).join(', ')}.`);
if (missing) refuse(`The benchmarks need Linux, and ${missing} on the PATH.`);
if (availableParallelism() < 2) refuse('The benchmarks need two cores: one for the servers, one for the load.');
if (Number.parseInt(process.versions.node, 10) < 22) refuse('Some peers need Node 22. Run the benchmarks on Node 24.');

const versionOf = (name) =>
  JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url))).version;
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
console.log(PEERS.map((name) => `${name} ${versionOf(name)}`).join(', '));
console.log('\n| Workload | Measured | CPU per request |\n| --- | --- | --- |');

for (const name of positionals.length > 0 ? positionals : Object.keys(ROWS)) {
  const figures = await ROWS[name]();
  for (const figure of figures) console.log(toLine(figure));
  if (name === 'peers' && values.chart)
    writeFileSync(resolve(import.meta.dirname, '..', values.chart), chartOf(figures));
}

function refuse(reason) {
  console.error(reason);
  process.exit(2);
}
