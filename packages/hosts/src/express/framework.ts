import type { Framework, Host } from '../model/framework.js';
import { ExpressHost } from './host.js';
import { type App, routerOf } from './layers.js';
import { watchMounts } from './mounts.js';

const hosts = new WeakMap<object, Host>();

export const express: Framework = {
  name: 'Express',
  hostOf(value) {
    if (routerOf(value) === undefined) return undefined;
    const app = value as App;
    if (!hosts.has(app)) hosts.set(app, new ExpressHost(app));
    return hosts.get(app);
  },
  watch: watchMounts,
};
