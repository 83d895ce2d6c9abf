import { express } from '../express/framework.js';
import { fastify } from '../fastify/host.js';
import type { Framework, Host } from '../model/framework.js';
import { isNest } from './internals.js';
import { watchApp } from './watch.js';

const SCOPED_GUARDS = 'an APP_GUARD that is request-scoped or transient, which Nest makes only for a request';

const known = new WeakSet<Host>();

/** The host is that of its platform, so that every wiring leads to the same one. */
export const nest: Framework = {
  name: 'NestJS',
  hostOf(value) {
    if (!isNest(value)) return undefined;
    const instance = value.getHttpAdapter().getInstance();
    const host = express.hostOf(instance) ?? fastify.hostOf(instance);
    if (host === undefined || known.has(host)) return host;
    known.add(host);
    watchApp(value);
    Object.defineProperty(host, 'notExamined', {
      get: (): string[] => [
        ...((Reflect.get(Object.getPrototypeOf(host), 'notExamined', host) as Host['notExamined']) ?? []),
        ...(value.config.getGlobalRequestGuards().length > 0 ? [SCOPED_GUARDS] : []),
      ],
    });
    const ready = host.ready?.bind(host);
    return Object.assign(host, { server: value.getHttpServer(), ready: () => value.init().then(() => ready?.()) });
  },
};
