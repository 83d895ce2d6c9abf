// Nest's routes, guards and roles are metadata, which can be read even if the app cannot start.

import { usedBy } from '../nest/internals.js';
import { readPattern } from '../paths/patterns.js';
import type { Target } from './scanner.js';

interface Metadata {
  getMetadata(key: unknown, owner: object): unknown;
  getMetadataKeys(owner: object): unknown[];
}

type Class = { readonly name: string; readonly prototype: object };

/** By the numbers of Nest's `RequestMethod`. */
const METHODS = 'GET POST PUT DELETE PATCH * OPTIONS HEAD SEARCH PROPFIND PROPPATCH MKCOL COPY MOVE LOCK UNLOCK'.split(
  ' ',
);
/** The keys that Nest, its Swagger module and TypeScript use themselves. */
const NOT_THE_APPS = /^(?:__|design:|swagger\/|sluice:|(?:path|method|host)$|scope:|self:)/;

const metadata = Reflect as unknown as Metadata;
const listAt = (key: string, owner: object): unknown[] => [metadata.getMetadata(key, owner) ?? []].flat();

/** The name that a guard has in the source. Nest gives a mixin a random one. */
export function nameOfGuard(guard: unknown): string {
  const type = typeof guard === 'function' ? guard : (guard as object).constructor;
  return /^[\da-f]{21}$/.test(type.name) ? (/^class (\w+)/.exec(String(type))?.[1] ?? 'mixin') : type.name;
}

export function declaredIn(root: unknown): Target[] {
  const [modules, controllers] = [new Set([root]), new Set<Class>()];
  for (const each of modules) {
    const {
      module,
      imports = [],
      controllers: own = [],
      forwardRef,
    } = Object(each) as { module?: unknown; imports?: unknown[]; controllers?: unknown[]; forwardRef?: () => unknown };
    const isClass = typeof each === 'function';
    for (const inner of isClass ? listAt('imports', each) : [module, forwardRef?.(), ...imports]) modules.add(inner);
    for (const controller of isClass ? listAt('controllers', each) : own) controllers.add(controller as Class);
  }
  return [...controllers].flatMap(routesOf);
}

function routesOf(controller: Class): Target[] {
  const methods = new Map<string, unknown>();
  for (let owner = controller.prototype; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (!methods.has(name) && name !== 'constructor') methods.set(name, value);
  return [...methods].flatMap(([name, code]) => {
    const method = typeof code === 'function' ? METHODS[metadata.getMetadata('method', code) as number] : undefined;
    if (method === undefined) return [];
    const patterns = listAt('path', controller).flatMap((prefix) =>
      listAt('path', code as object).map((own) =>
        `/${prefix as string}/${own as string}`.replace(/\/+/g, '/').replace(/(?<=.)\/$/, ''),
      ),
    );
    const part = { kind: 'handler', code, name: `${controller.name}.${name}` } as const;
    return [
      {
        method,
        paths: readPattern(patterns, 'express5'),
        part,
        declared: [controller, code as object].flatMap(rulesOn),
      },
    ];
  });
}

function rulesOn(owner: object): string[] {
  const marks = metadata.getMetadataKeys(owner).flatMap((key) => {
    if (typeof key !== 'string' || NOT_THE_APPS.test(key)) return [];
    const values = listAt(key, owner).filter((value) => ['string', 'number', 'boolean'].includes(typeof value));
    // Other metadata may hold a secret.
    return values.length === 0 ? [] : /role|permission|scope|public/i.test(key) ? `${key}(${values.join(', ')})` : key;
  });
  return [...usedBy(owner).map(nameOfGuard), ...marks];
}
