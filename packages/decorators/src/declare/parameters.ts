import type { Key } from '@sluice/core';
import { checkOptions, is, type OptionRule } from '@sluice/core/options';
import { isSchema, isValueType, type ListType, type ValueOptions, type ValueType } from './value-types.js';
import type { ValueParameter } from './records.js';
import { declaringParameter, misuse, type OnParameter, requireParentheses, requireText } from './usage.js';

/** Gives a parameter the named value, as its declared type or as `type`. */
export type ValueDecorator<Type> = (name: string, type?: Type | ValueOptions<Type>) => OnParameter;

const TYPES = 'String, Number, Boolean or a Standard Schema';
const ANYTHING: OptionRule = { wanted: 'anything', test: () => true };

function optionsOf(decorator: string, given: unknown, lists: boolean): ValueOptions<unknown> {
  const isOptions = typeof given === 'object' && given !== null && !Array.isArray(given) && !isValueType(given);
  const options: ValueOptions<unknown> = isOptions ? given : { type: given };
  checkOptions(`@${decorator}`, options, { type: ANYTHING, default: ANYTHING, required: is.boolean });
  const { type } = options;
  const item: unknown = lists && Array.isArray(type) && type.length === 1 ? type[0] : type;
  if (type === undefined || isValueType(item)) return options;
  throw misuse(`@${decorator} cannot convert to that type. Give ${TYPES}${lists ? ', or one of them in [ ]' : ''}.`);
}

function named<Type>(decorator: string, kind: ValueParameter['kind'], lists = false): ValueDecorator<Type> {
  return (...args) => {
    requireParentheses(decorator, args);
    const [name, given] = args;
    requireText(decorator, 'a name', name);
    const options = optionsOf(decorator, given, lists);
    return declaringParameter(decorator, (declared) => ({ kind, name, options, declared }));
  };
}

/**
 * A variable of the route's template, decoded.
 *
 * @example
 * ```ts
 * @Get('/{id}') show(@PathParam('id') id: number) {}
 * ```
 */
export const PathParam: ValueDecorator<ValueType> = named('PathParam', 'path');
/**
 * A query parameter: its first value, or all of them with a list type such as `[String]`.
 *
 * @example
 * ```ts
 * @Get() list(@QueryParam('tag', [String]) tags: string[]) {}
 * ```
 */
export const QueryParam: ValueDecorator<ValueType | ListType> = named('QueryParam', 'query', true);
/**
 * A request header.
 *
 * @example
 * ```ts
 * @Get() list(@HeaderParam('x-tenant') tenant: string) {}
 * ```
 */
export const HeaderParam: ValueDecorator<ValueType> = named('HeaderParam', 'header');
/**
 * A cookie's value.
 *
 * @example
 * ```ts
 * @Get() list(@CookieParam('theme') theme: string) {}
 * ```
 */
export const CookieParam: ValueDecorator<ValueType> = named('CookieParam', 'cookie');
/**
 * A field of a urlencoded or multipart body. The type `File` takes an upload.
 *
 * @example
 * ```ts
 * @Post() upload(@FormParam('cover', File) cover: File) {}
 * ```
 */
export const FormParam: ValueDecorator<ValueType | ListType> = named('FormParam', 'form', true);
/**
 * A setting from the environment, or from the `config` given to `fromClasses`. It is read once, when the app is built,
 * and must be set unless it has a `default` or `required: false`. It may also be unset if its schema takes `undefined`.
 * An empty value counts as not set. No error shows a value.
 *
 * @example
 * ```ts
 * constructor(@Config('PORT') private port: number) {}
 * ```
 */
export const Config: ValueDecorator<ValueType> = named('Config', 'config');

/**
 * The request's body, read by the codec for its Content-Type. An interface checks nothing at run time: give a schema.
 * An absent text, number or boolean body is a 400, and a schema decides for itself.
 *
 * @example
 * ```ts
 * import { z } from 'zod';
 * const NewBook = z.object({ title: z.string() });
 * class Books { @Post() add(@Body(NewBook) book: z.infer<typeof NewBook>) {} }
 * ```
 */
export function Body(type?: ValueType): OnParameter {
  requireParentheses('Body', arguments, true);
  if (type !== undefined && !isValueType(type)) throw misuse(`@Body cannot convert to that type. Give ${TYPES}.`);
  // A schema decides for itself whether the body may be absent.
  const options = { type, required: isSchema(type) ? undefined : true };
  return declaringParameter('Body', (declared) => ({ kind: 'body', name: '', options, declared }));
}

/**
 * The request itself or, given a key, that key's value. The route then `needs` the key, so `createApp` checks that an
 * earlier filter provides it; with `required: false` it may be undefined.
 *
 * @example
 * ```ts
 * @Get('/me') me(@Context(Principal) principal: Principal) {}
 * ```
 */
export function Context(key?: Key<unknown>, options: { readonly required?: boolean } = {}): OnParameter {
  requireParentheses('Context', arguments, true);
  if (arguments.length > 0 && key?.kind !== 'key') {
    throw misuse('@Context takes a key, or nothing for the request. For a service, use @inject(Service).');
  }
  checkOptions('@Context', options, { required: is.boolean });
  return declaringParameter('Context', () => ({ kind: 'context', key, required: options.required ?? true }));
}
