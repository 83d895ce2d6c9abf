// Where a function is written, and what it is called. It asks V8 within this process, and opens no port.

import { Session } from 'node:inspector';
import { createRequire, findSourceMap } from 'node:module';
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Part, Site } from '@sluice/hosts/scan';
import { START_FOLDER } from '../base/files.js';
import type { Location } from './result.js';

interface Internal {
  readonly name: string;
  readonly value?: {
    readonly objectId?: string;
    readonly value?: { scriptId: string; lineNumber: number; columnNumber: number };
  };
}

const SLOT = 'sluice.scan.function';
const IN_PACKAGE = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/;

export class Sources {
  readonly #session = new Session();
  readonly #scripts = new Map<string, { readonly url: string; readonly isModule: boolean }>();
  readonly #locations = new Map<unknown, Location | null>();
  readonly #exported = new Map<unknown, string>();

  /** After the app has loaded. */
  constructor() {
    this.#session.connect();
    this.#session.on('Debugger.scriptParsed', ({ params }) => {
      this.#scripts.set(params.scriptId, { url: params.url, isModule: params.isModule === true });
    });
    this.#post('Debugger.enable');
    this.#post('Debugger.disable');
  }

  /** Reads the exports of the app's own modules. Each has loaded already, so none runs again. */
  async learnExports(): Promise<void> {
    const isOwn = (name: string): boolean =>
      !/node_modules/.test(name) && !name.startsWith(new URL('..', import.meta.url).href);
    for (const [file, module] of Object.entries(createRequire(import.meta.url).cache))
      if (isOwn(file)) this.#learn(module?.exports);
    const urls = [...this.#scripts.values()].flatMap(({ url, isModule }) =>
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
      Reflect.set(globalThis, Symbol.for(SLOT), code);
      const { result } = this.#post<{ result: { objectId: string } }>('Runtime.evaluate', {
        expression: `globalThis[Symbol.for('${SLOT}')]`,
      });
      this.#locations.set(code, this.#locate(result.objectId));
    }
    return this.#locations.get(code) ?? null;
  }

  #locate(objectId: string): Location | null {
    const { internalProperties = [] } = this.#post<{ internalProperties?: Internal[] }>('Runtime.getProperties', {
      objectId,
      ownProperties: true,
    });
    const valueOf = (wanted: string): Internal['value'] =>
      internalProperties.find(({ name }) => name === wanted)?.value;
    const bound = valueOf('[[TargetFunction]]')?.objectId;
    if (bound !== undefined) return this.#locate(bound);
    const at = valueOf('[[FunctionLocation]]')?.value;
    const file = at && this.#scripts.get(at.scriptId)?.url;
    return at && file ? locationAt({ file, line: at.lineNumber + 1, column: at.columnNumber + 1 }) : null;
  }

  /** A session within the thread answers at once. */
  #post<T>(method: string, params: object = {}): T {
    let result: unknown;
    this.#session.post(method, params, (_, given) => (result = given));
    return result as T;
  }
}

export function locationAt({ file, line, column }: Site): Location {
  const pathOf = (name: string): string => (name.startsWith('file:') ? fileURLToPath(name) : name);
  const entry = (findSourceMap(file) ?? findSourceMap(pathOf(file)))?.findEntry(line - 1, column - 1);
  const mapped = entry !== undefined && 'originalLine' in entry ? entry : undefined;
  return {
    file: relative(START_FOLDER, pathOf(mapped?.originalSource ?? file)).replaceAll(sep, '/'),
    line: mapped === undefined ? line : mapped.originalLine + 1,
  };
}
