// Where a function is written, and what it is called.

import { createRequire, findSourceMap } from 'node:module';
import type { Part, Site } from '@sluice/hosts/scan';
import { loadedScripts, siteOf } from '../audit/function-internals.js';
import { pathOfScript, shortPath } from '../base/files.js';
import type { Location } from './result.js';

const IN_PACKAGE = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/;

export class Sources {
  readonly #locations = new Map<unknown, Location | null>();
  readonly #exported = new Map<unknown, string>();

  /** Reads the exports of the app's own modules. Each has loaded already, so none runs again. */
  async learnExports(): Promise<void> {
    const isOwn = (name: string): boolean =>
      !/node_modules/.test(name) && !name.startsWith(new URL('..', import.meta.url).href);
    for (const [file, module] of Object.entries(createRequire(import.meta.url).cache))
      if (isOwn(file)) this.#learn(module?.exports);
    const urls = loadedScripts().flatMap(({ url, isModule }) =>
      isModule && url.startsWith('file:') && isOwn(url) ? url : [],
    );
    // One that still awaits something at its top would never come.
    const imports = urls.map((url) =>
      import(url).then(
        (module) => this.#learn(module),
        () => {},
      ),
    );
    await Promise.race([Promise.all(imports), new Promise((resolve) => setTimeout(resolve, 500))]);
  }

  #learn(exports: unknown): void {
    for (const name of Object.keys(Object(exports))) {
      try {
        const value: unknown = Reflect.get(exports as object, name);
        if (typeof value === 'function' && name !== 'default') this.#exported.set(value, name);
      } catch {
        // A getter of the app's.
      }
    }
  }

  /** Without its place, which changes with each edit. */
  plainNameOf({ name, code }: Part): string | undefined {
    const own = typeof code === 'function' ? code.name.replace(/^(?:bound ?)+/, '') : '';
    const inPackage = (): string | undefined => IN_PACKAGE.exec(this.locationOf(code)?.file ?? '')?.[1];
    return name ?? this.#exported.get(code) ?? (own || inPackage());
  }

  nameOf(part: Part): string {
    return this.plainNameOf(part) ?? this.placeOf(part) ?? 'anonymous';
  }

  placeOf({ code }: Part): string | undefined {
    const location = this.locationOf(code);
    return location === null ? undefined : `${location.file}:${location.line}`;
  }

  locationOf(code: unknown): Location | null {
    if (typeof code !== 'function') return null;
    if (!this.#locations.has(code)) {
      const site = siteOf(code);
      this.#locations.set(code, site === undefined ? null : locationAt(site));
    }
    return this.#locations.get(code) ?? null;
  }
}

export function locationAt({ file, line, column }: Site): Location {
  const entry = (findSourceMap(file) ?? findSourceMap(pathOfScript(file)))?.findEntry(line - 1, column - 1);
  const mapped = entry !== undefined && 'originalLine' in entry ? entry : undefined;
  return {
    file: shortPath(pathOfScript(mapped?.originalSource ?? file)),
    line: mapped === undefined ? line : mapped.originalLine + 1,
  };
}
