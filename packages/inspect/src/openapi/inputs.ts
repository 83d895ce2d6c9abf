// What a route takes from a request, by its template, its filters' contracts and its `documented` inputs.

import type { Input, RouteDescription, Schema } from '@sluice/core';
import { is } from '@sluice/core/options';
import { routeText } from '../audit/words.js';
import { distinct, type Fields, fieldsOf, groupedBy, listOf, type Warn } from '../base/fields.js';
import { documentationOf } from './documentation.js';
import { usualMediaTypes } from './media-types.js';
import { forMethod } from './refusals.js';
import { combined, type Schemas } from './schemas.js';
import { apiPathOf, type PathVariable } from './templates.js';

export interface Value {
  readonly required: boolean;
  readonly schema: Fields;
}

export interface Parameter extends Value {
  readonly name: string;
  readonly in: 'path' | 'query' | 'header' | 'cookie';
  readonly description?: string;
}

export interface Body extends Value {
  readonly mediaTypes: readonly string[];
}

export interface Inputs {
  /** Those of the path come first, from left to right. */
  readonly parameters: readonly Parameter[];
  readonly body: Body | undefined;
  /** Whether a request can fail them, and so get a 400. */
  readonly canRefuse: boolean;
}

interface Found extends Value {
  readonly name: string;
  readonly in: Input['in'];
}

/** What a warning calls the whole of each place. */
const WHOLES = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies', form: 'form', body: 'body' };
/** OpenAPI says these in other ways, and ignores a parameter for them. */
const RESERVED_HEADERS = ['accept', 'content-type', 'authorization'];
const FILE = { type: 'string', format: 'binary' };

/** `method` is the operation's, for a route may take any. */
export async function inputsOf(route: RouteDescription, method: string, schemas: Schemas, warn: Warn): Promise<Inputs> {
  // A filter that only reports holds a request to nothing.
  const stated = route.filters.flatMap(({ policy, reportOnly }) =>
    reportOnly ? [] : (policy?.contract?.inputs ?? []),
  );
  const checked = forMethod(stated, method).sort((a, b) => Number(!a.name) - Number(!b.name));
  const declared = forMethod(documentationOf(route).inputs ?? [], method);
  const found: Found[] = [];
  for (const input of [...checked, ...declared])
    found.push(...(await valuesOf(input, routeText(route), schemas, warn)));
  const at = (place: Found['in']): Found[] => merged(found.filter((each) => each.in === place));
  const inPath = at('path');
  return {
    parameters: [
      ...apiPathOf(route.path).variables.map((variable) => pathParameter(variable, inPath)),
      ...(['query', 'header', 'cookie'] as const).flatMap((place) =>
        at(place)
          .filter(({ name }) => place !== 'header' || !RESERVED_HEADERS.includes(name.toLowerCase()))
          .map(({ name, required, schema }) => ({ name, in: place, required, schema })),
      ),
    ],
    body: bodyOf({ ...route, method }, at('body')[0], at('form'), schemas),
    canRefuse: checked.length > 0 || declared.some(canBeRefused),
  };
}

/** JSON Schema cannot say that a whole value may be absent, so the schema is asked. */
async function refusesAbsence(schema: Schema): Promise<boolean> {
  try {
    return fieldsOf(await schema['~standard'].validate(undefined)).issues !== undefined;
  } catch {
    // A request without the value would fail in the same way.
    return true;
  }
}

function canBeRefused({ in: place, type, required }: Input): boolean {
  return type !== 'string' || place === 'form' || (required === true && place !== 'path');
}

function propertiesOf(json: Fields, schemas: Schemas, label: string, warn: Warn): Omit<Found, 'in'>[] {
  const { properties, required, allOf, anyOf, oneOf } = schemas.resolved(json);
  if (properties === undefined && allOf === undefined && Object.keys(json).length > 0) {
    const what = anyOf !== undefined || oneOf !== undefined ? 'a union' : 'no object with named fields';
    warn(`The schema of ${label} is left out: it is ${what}, and OpenAPI lists parameters one by one.`);
  }
  return [
    ...Object.entries(fieldsOf(properties)).map(([name, schema]) => ({
      name,
      required: listOf(required).includes(name),
      schema: fieldsOf(schema),
    })),
    ...listOf(allOf).flatMap((each) => propertiesOf(fieldsOf(each), schemas, label, warn)),
  ];
}

/** One, or for the schema of a whole place, one for each of its properties. */
async function valuesOf(input: Input, route: string, schemas: Schemas, warn: Warn): Promise<Found[]> {
  const { in: place, name = '', type, isList, required } = input;
  const label = `the ${name === '' ? WHOLES[place] : `${place} parameter "${name}"`} of ${route}`;
  const plain = type === 'file' ? FILE : typeof type === 'string' ? { type } : {};
  const isSchema = is.schema.test(type);
  const item = isSchema ? schemas.add(type as Schema, 'input', label, name) : plain;
  if (name === '' && place !== 'body') {
    return propertiesOf(item, schemas, label, warn).map((each) => ({ ...each, in: place }));
  }
  const isShown = ['string', 'number', 'boolean'].includes(typeof input.default);
  const fallback = isShown ? schemas.published({ default: input.default }, label, name) : {};
  return [
    {
      in: place,
      name,
      required: required ?? (isSchema && (await refusesAbsence(type as Schema))),
      schema: { ...fallback, ...(isList ? { type: 'array', items: item } : item) },
    },
  ];
}

/** A value that is checked twice must pass both times. */
function merged(found: readonly Found[]): Found[] {
  const groups = groupedBy(found, (each) => (each.in === 'header' ? each.name.toLowerCase() : each.name));
  return [...groups.values()].map((same) => ({
    ...same[0],
    required: same.some(({ required }) => required),
    schema: combined('allOf', distinct(same.map((each) => each.schema))),
  }));
}

function pathParameter({ name, regex, isTail }: PathVariable, found: readonly Found[]): Parameter {
  const own = found.find((each) => each.name === name)?.schema ?? { type: 'string' };
  const pattern = { pattern: `^(?:${regex})$` };
  const schema = regex === undefined ? own : 'pattern' in own ? { allOf: [own, pattern] } : { ...own, ...pattern };
  return { name, in: 'path', required: true, schema, ...(isTail && { description: 'The rest of the path.' }) };
}

function bodyOf(
  { method, consumes }: RouteDescription,
  whole: Found | undefined,
  fields: readonly Found[],
  schemas: Schemas,
): Body | undefined {
  if (whole === undefined && fields.length === 0) {
    // A group's `consumes` also reaches its routes that take no body.
    const takesBody = consumes.length > 0 && !['GET', 'HEAD', 'DELETE', 'OPTIONS'].includes(method);
    return takesBody ? { required: false, schema: {}, mediaTypes: consumes } : undefined;
  }
  const required = fields.filter((each) => each.required).map(({ name }) => name);
  const form = {
    type: 'object',
    properties: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
    ...(required.length > 0 && { required }),
  };
  const schema = combined('allOf', [...(whole ? [whole.schema] : []), ...(fields.length > 0 ? [form] : [])]);
  return {
    // Reading a form's field needs a form, even where the field may be absent.
    required: fields.length > 0 || whole?.required === true,
    schema,
    mediaTypes: consumes.length > 0 ? consumes : usualMediaTypes(schema, schemas, fields.length > 0),
  };
}
