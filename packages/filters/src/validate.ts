import {
  andThen,
  ConfigError,
  type Filter,
  key,
  type Key,
  type MaybePromise,
  type RequestView,
  ValidationError,
  type ValidationIssue,
} from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { listAwareValidator } from './shared/lone-values.js';
import { Order } from './shared/order.js';

/** A Standard Schema, such as Zod's, Valibot's or ArkType's, for each part to check. */
export interface Schemas {
  /** Gets the path's parameters, as strings. */
  readonly params?: StandardSchemaV1;
  /** Gets an object of strings, with a list for a name that is repeated, or that its JSON Schema says is a list. */
  readonly query?: StandardSchemaV1;
  /** Gets an object of strings, with names in lower case. Repeated lines are joined by commas. */
  readonly headers?: StandardSchemaV1;
  /** Gets an object of strings. */
  readonly cookies?: StandardSchemaV1;
  /** Gets what the codec read, a form as the query is given, and undefined for an empty body. */
  readonly body?: StandardSchemaV1;
}

/** What the schemas made of a request. */
export type Validated<S extends Schemas> = {
  readonly [P in keyof S]: S[P] extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<S[P]> : never;
};

/** A filter, with the key under which it leaves the typed values. */
export interface Validator<S extends Schemas> extends Filter {
  readonly key: Key<Validated<S>>;
}

const READERS: Record<keyof Schemas, (request: RequestView) => unknown> = {
  params: (request) => ({ ...request.params }),
  query: (request) => request.query,
  headers: (request) => new Proxy(toRecord(request.headers), IN_ANY_CASE),
  cookies: (request) => toRecord(request.cookies),
  async body({ body }) {
    if ((await body.bytes()).length === 0) return undefined;
    return body.value();
  },
};

const PLACES = { params: 'path', query: 'query', headers: 'header', cookies: 'cookie', body: 'body' } as const;
const PARTS = Object.keys(READERS) as (keyof Schemas)[];

/**
 * Checks a request's parameters, query, headers, cookies and body after the guards. The handler reads
 * `request.require(filter.key)`. A group and its routes may each have one.
 *
 * @example
 * import { z } from 'zod';
 * const input = validate({ body: z.object({ title: z.string() }) });
 * route('POST', '/books', { filters: [input] }, (request) => request.require(input.key).body.title);
 */
export function validate<S extends Schemas>(schemas: S): Validator<S> {
  checkOptions('validate', schemas, Object.fromEntries(PARTS.map((part) => [part, is.schema])));
  const parts = PARTS.flatMap((part) => {
    const schema = schemas?.[part];
    return schema === undefined ? [] : [{ part, read: READERS[part], check: checkerOf(part, schema) }];
  });
  if (parts.length === 0) {
    throw new ConfigError([
      { code: 'BAD_OPTION', message: 'validate: give a schema for params, query, headers, cookies or body.' },
    ]);
  }
  const Input = key<Validated<S>>('validated');
  return {
    name: 'validate',
    repeatable: true,
    priority: Order.VALIDATE,
    provides: [Input],
    key: Input,
    describePolicy: () => ({
      effect: 'restricts',
      ...Object.fromEntries(PARTS.map((part) => [part, schemas[part]])),
      contract: { inputs: parts.map(({ part }) => ({ in: PLACES[part], type: schemas[part] })) },
    }),
    dependsOn: () => (schemas.body === undefined ? [] : ['body']),
    request(request) {
      const values: Record<string, unknown> = {};
      let errors: ValidationIssue[] | undefined;
      let checked: MaybePromise<void> = undefined;
      for (const { part, read, check } of parts) {
        const input: MaybePromise<unknown> = andThen(checked, () => read(request));
        checked = andThen(andThen(input, check), (result) => {
          if (result.issues === undefined) values[part] = result.value;
          else (errors ??= []).push(...ValidationError.issuesOf(part, result.issues));
        });
      }
      return andThen(checked, () => {
        if (errors !== undefined) throw new ValidationError(errors);
        request.set(Input, values as Validated<S>);
      });
    },
  };
}

/** Only a query and a form write a list of one as they write a lone value. */
function checkerOf(
  part: keyof Schemas,
  schema: StandardSchemaV1,
): (input: unknown) => MaybePromise<StandardSchemaV1.Result<unknown>> {
  const standard = schema['~standard'];
  const checkFields = listAwareValidator(standard);
  if (part === 'query') return (query) => checkFields(toRecord(query as RequestView['query']));
  if (part !== 'body') return (input) => standard.validate(input);
  return (body) => (body instanceof FormData ? checkFields(toRecord(body)) : standard.validate(body));
}

/** Without this, an optional "X-Tenant" in a schema would never be found, and so never be checked. */
const IN_ANY_CASE: ProxyHandler<Record<string, unknown>> = {
  get: (headers, name) => Reflect.get(headers, spellingIn(headers, name)),
  has: (headers, name) => spellingIn(headers, name) in headers,
};

function spellingIn(headers: object, name: string | symbol): string | symbol {
  return typeof name === 'string' && Object.hasOwn(headers, name.toLowerCase()) ? name.toLowerCase() : name;
}

function toRecord(fields: Iterable<[string, unknown]>): Record<string, unknown> {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of fields) {
    // Harmless here, but not in a schema that copies unknown names by assignment.
    if (name === '__proto__') continue;
    const list = lists.get(name);
    if (list === undefined) lists.set(name, [value]);
    else list.push(value);
  }
  return Object.fromEntries(Array.from(lists, ([name, list]) => [name, list.length === 1 ? list[0] : list]));
}
