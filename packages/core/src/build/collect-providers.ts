import type { Hook } from '../chain/hook.js';
import { HttpError, isHttpErrorPrototype } from '../http/error.js';
import { isMediaRange, mediaTypeOf } from '../http/media.js';
import type { Filter } from '../api/filter.js';
import { is, type OptionRule, validOptions } from '../api/options.js';
import type { Problem } from '../api/problems.js';
import type { Coder, MadeCodec, MadeDynamicFeature, MadeFeature, MadeMapper } from '../api/providers.js';
import type { FilterChecker } from './check-filter.js';

export const MEDIA_RANGE: OptionRule = { wanted: 'a media type, such as "application/json"', test: isMediaRange };
const ERROR_CLASS = {
  wanted: 'a class that extends Error',
  test: (type: unknown) => type === Error || (typeof type === 'function' && type.prototype instanceof Error),
};
const NAME = is.required(is.string);
const FUNCTION = is.required(is.function);
const MAPPER = { type: is.required(is.either(ERROR_CLASS, is.integer(300, 599))), map: FUNCTION };

/** An app's providers, flattened and sorted by kind. Each list is in registration order. */
export class Providers {
  readonly filters: { filter: Filter; feature: string | undefined }[] = [];
  readonly mappers: Map<object | number, Hook> = new Map();
  readonly codecs: Map<string, Coder> = new Map();
  /** The routes that features bring. */
  readonly routes: unknown[] = [];
  readonly #dynamicFeatures: MadeDynamicFeature[] = [];
  #brought: readonly MadeDynamicFeature[] | undefined;
  readonly #seen = new Set<unknown>();
  readonly #checker: FilterChecker;
  readonly #problems: Problem[];

  constructor(providers: readonly unknown[], checker: FilterChecker, problems: Problem[]) {
    this.#checker = checker;
    this.#problems = problems;
    this.#add(providers, undefined);
  }

  /** With those that filters bring. First read once the routes are collected, so that their filters count too. */
  get dynamicFeatures(): MadeDynamicFeature[] {
    this.#brought ??= this.#checker.filters.flatMap((filter) => {
      const attach = filter.dynamicFeature?.bind(filter);
      return attach === undefined ? [] : { kind: 'dynamicFeature', name: filter.name, attach };
    });
    return [...this.#dynamicFeatures, ...this.#brought];
  }

  #add(provider: unknown, feature: string | undefined): void {
    if (this.#seen.has(provider)) return;
    this.#seen.add(provider);
    if (Array.isArray(provider)) {
      for (const item of provider) this.#add(item, feature);
      return;
    }
    switch ((provider as { kind?: unknown } | null | undefined)?.kind) {
      case 'feature':
        return this.#addFeature(provider as MadeFeature);
      case 'dynamicFeature':
        return this.#addDynamicFeature(provider as MadeDynamicFeature);
      case 'mapper':
        return this.#addMapper(provider as MadeMapper);
      case 'codec':
        return this.#addCodec(provider as MadeCodec);
      default:
        if (this.#checker.accepts(provider, 'the providers')) this.filters.push({ filter: provider, feature });
    }
  }

  #addFeature({ name, parts }: MadeFeature): void {
    validOptions('feature', { name }, { name: NAME }, this.#problems);
    const valid = validOptions(`feature "${name}"`, parts, { providers: is.list, routes: is.list }, this.#problems);
    this.#add(valid.providers ?? [], name);
    this.routes.push(valid.routes ?? []);
  }

  #addDynamicFeature(feature: MadeDynamicFeature): void {
    const { name, attach } = feature;
    const valid = validOptions('dynamicFeature', { name, attach }, { name: NAME, attach: FUNCTION }, this.#problems);
    if (valid.attach !== undefined) this.#dynamicFeatures.push(feature);
  }

  #addMapper(mapper: MadeMapper): void {
    const { type, map } = validOptions('mapper', { type: mapper.type, map: mapper.map }, MAPPER, this.#problems);
    if (type === undefined || map === undefined) return;
    const name = `mapper(${typeof type === 'number' ? type : type.name})`;
    const slot =
      typeof type === 'number' ? type : isHttpErrorPrototype(type.prototype) ? HttpError.prototype : type.prototype;
    if (this.mappers.has(slot)) {
      this.#problems.push({ code: 'DUPLICATE_MAPPER', message: `${name} is registered twice. Keep one.` });
    }
    this.mappers.set(slot, { name, kind: 'mapper', owner: undefined, run: map as Hook['run'] });
  }

  #addCodec({ mediaType, coder }: MadeCodec): void {
    const given = { mediaType, read: coder?.read?.bind?.(coder), write: coder?.write?.bind?.(coder) };
    // Other members may be a coder's own state and helpers, so only a misspelling of what it lacks is refused.
    const lacking = given.read ? (given.write ? undefined : 'write') : 'read';
    const misspelt = Object.entries(coder ?? {}).filter(
      ([name, value]) =>
        lacking && name !== lacking && is.function.test(value) && lettersOf(name) === lettersOf(lacking),
    );
    const rules = {
      mediaType: is.required(MEDIA_RANGE),
      read: given.write ? is.function : FUNCTION,
      write: is.function,
    };
    if (
      validOptions('codec', { ...Object.fromEntries(misspelt), ...given }, rules, this.#problems).mediaType ===
      undefined
    )
      return;
    const type = mediaTypeOf(mediaType);
    if (this.codecs.has(type)) {
      this.#problems.push({ code: 'DUPLICATE_CODEC', message: `Two codecs are registered for ${type}. Keep one.` });
    }
    this.codecs.set(type, given);
  }
}

/** The same for "write", "Write", "wirte", "writer", "writes" and "onWrite". */
function lettersOf(name: string): string {
  return [...new Set(name.toLowerCase().replace(/^on|s$/g, ''))].sort().join('');
}
