import { STATUS_CODES } from 'node:http';
import type { Documentation, RouteDescription, Schema } from '@sluice/core';
import { is } from '@sluice/core/options';
import { routeText } from '../audit/words.js';
import { distinct, type Fields, groupedBy, sortedFields } from '../base/fields.js';
import { documentationOf } from './documentation.js';
import { usualMediaTypes } from './media-types.js';
import { REFUSAL_HEADERS, refusalText, type Refusal } from './refusals.js';
import { combined, type Schemas } from './schemas.js';

/** One answer of one route. It has no content where its body is not known. */
interface Answer {
  readonly status: string;
  readonly description: string | undefined;
  readonly headers?: Fields | undefined;
  readonly content: readonly Content[];
}

export type Content = readonly [mediaType: string, schema: Fields];

const TEXT = { type: 'string' };
const ISSUE = {
  type: 'object',
  properties: { in: { ...TEXT, enum: ['params', 'query', 'headers', 'cookies', 'body'] }, field: TEXT, message: TEXT },
  required: ['in', 'field', 'message'],
};
const PROBLEM = {
  description: 'An error, as in RFC 9457. A request that fails validation also gets `errors`.',
  type: 'object',
  properties: {
    type: TEXT,
    title: TEXT,
    status: { type: 'integer' },
    detail: TEXT,
    errors: { type: 'array', items: ISSUE },
  },
  required: ['type', 'title', 'status'],
};

/** The Responses Object of an operation that stands for these routes. `mappers` are the names of the app's. */
export function responsesOf(
  routes: readonly RouteDescription[],
  refusals: readonly Refusal[],
  mappers: readonly string[],
  schemas: Schemas,
): Fields {
  const documented = routes.flatMap((route) => documentedAnswers(route, schemas));
  const refused = [...groupedBy(refusals, ({ status }) => status)].map(([status, same]): Answer => {
    const mapped = [status, 'HttpError', 'Error', ...(status === 400 ? ['ValidationError'] : [])];
    const isMapped = mapped.some((type) => mappers.includes(`mapper(${type})`));
    const isProblem = same.every((each) => each.isProblem);
    return {
      status: String(status),
      description: refusalText(status),
      headers: isProblem ? REFUSAL_HEADERS[status] : undefined,
      content: isProblem && !isMapped ? [['application/problem+json', schemas.named('Problem', PROBLEM)]] : [],
    };
  });
  return sortedFields(
    [...groupedBy([...documented, ...refused], ({ status }) => status)].map(([status, same]) => {
      const content = same.flatMap((answer) => answer.content);
      return [
        status,
        {
          description: same.find((answer) => answer.description)?.description ?? STATUS_CODES[status] ?? status,
          headers: same.find((answer) => answer.headers)?.headers,
          content: content.length > 0 ? contentOf(content) : undefined,
        },
      ];
    }),
  );
}

function documentedAnswers(route: RouteDescription, schemas: Schemas): Answer[] {
  const answers = Object.entries(documentationOf(route).responses ?? {}).map(([status, given]): Answer => {
    const { description, schema, mediaType } = inFull(given);
    const json = schema && schemas.add(schema, 'output', `the response ${status} of ${routeText(route)}`);
    // `produces` is for what the handler returns, and says nothing of an error.
    const produced = status.startsWith('2') && status !== '204' ? route.produces : [];
    const usual = json === undefined ? [] : usualMediaTypes(json, schemas);
    const mediaTypes = mediaType !== undefined ? [mediaType] : produced.length > 0 ? produced : usual;
    return { status, description, content: mediaTypes.map((type) => [type, json ?? {}]) };
  });
  if (answers.some(({ status }) => Number(status) < 400)) return answers;
  const content = route.produces.map((type): Content => [type, {}]);
  return [...answers, { status: '2XX', description: "The handler's answer, which is not documented.", content }];
}

type DocumentedResponse = Exclude<NonNullable<Documentation['responses']>[number], Schema | string>;

function inFull(response: Schema | string | DocumentedResponse): DocumentedResponse {
  if (typeof response === 'string') return { description: response };
  return is.schema.test(response) ? { schema: response as Schema } : (response as DocumentedResponse);
}

/** A map of Media Type Objects. */
export function contentOf(content: readonly Content[]): Fields {
  return Object.fromEntries(
    [...groupedBy(content, ([mediaType]) => mediaType)].map(([mediaType, same]) => [
      mediaType,
      { schema: combined('anyOf', distinct(same.map(([, schema]) => schema))) },
    ]),
  );
}
