// Nest's own objects, as far as Sluice reads them, in versions 11 and 12.

export type RouteHandler = (request: object, response: unknown, next: () => unknown) => unknown;

export interface Nest {
  readonly isInitialized: boolean;
  readonly config: { getGlobalGuards(): readonly unknown[]; getGlobalRequestGuards(): readonly unknown[] };
  readonly routesResolver?: { readonly routerExplorer?: Explorer };
  getHttpAdapter(): Adapter;
  getHttpServer(): unknown;
  init(): Promise<unknown>;
}

export interface Adapter {
  getInstance(): unknown;
  createMiddlewareFactory: (method: unknown) => (...args: unknown[]) => unknown;
  setNotFoundHandler: (...args: unknown[]) => unknown;
}

/** Adds the routes of controllers to the adapter. */
export interface Explorer {
  applyCallbackToRouter?: (
    adapter: Adapter,
    method: { readonly targetCallback: object },
    controller: Controller,
    module: unknown,
    versions: Versions,
    host: unknown,
    ...rest: unknown[]
  ) => unknown;
  /** Nest 12 adds them by this, and later, when it sorts them or looks for conflicts. */
  registerResolvedRoute?: (
    adapter: Adapter,
    route: { readonly targetCallback: object; readonly instanceWrapper: Controller },
  ) => unknown;
  applyHostFilter(host: unknown, handler: RouteHandler): RouteHandler;
  applyVersionFilter(adapter: Adapter, versions: Versions, handler: RouteHandler): RouteHandler;
}

export interface Controller {
  readonly instance: object;
  readonly metatype: { readonly name: string; readonly prototype: unknown } | null;
}

export interface Versions {
  readonly methodVersion?: unknown;
  readonly controllerVersion?: unknown;
  readonly versioningOptions?: { readonly type: number };
}

/** `VersioningType.URI`. */
export const BY_URI = 0;

export function isNest(value: unknown): value is Nest {
  const { getHttpAdapter, init } = Object(value) as Partial<Nest>;
  return typeof getHttpAdapter === 'function' && typeof init === 'function';
}

/** What `@UseGuards` gave a method or a class. A class has those of its base classes too. */
export function usedBy(owner: object): readonly unknown[] {
  const metadata = Reflect as { getMetadata?(key: string, owner: object): readonly unknown[] | undefined };
  return metadata.getMetadata?.('__guards__', owner) ?? [];
}
