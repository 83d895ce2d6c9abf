// The OpenAPI document of an app's declared routes.

import type { AppDescription, RouteDescription } from '@sluice/core';
import { keyOf } from '../audit/policy.js';
import { ownName, routeText } from '../audit/words.js';
import { distinct, type Fields, freeName, groupedBy, sortedFields, type Warn } from '../base/fields.js';
import { count, listText } from '../base/words.js';
import { apiDocumentationOf, documentationOf } from './documentation.js';
import { type Inputs, inputsOf, type Parameter } from './inputs.js';
import { refusalsOf } from './refusals.js';
import { type Content, contentOf, responsesOf } from './responses.js';
import { combined, Schemas } from './schemas.js';
import { SecuritySchemes } from './security.js';
import { type ApiPath, apiPathOf } from './templates.js';

interface Generated {
  readonly document: Fields;
  readonly operations: number;
  readonly open: number;
  readonly notExamined: readonly string[];
}

/** The routes that OpenAPI cannot tell apart, for they differ only in media types or in their variables' regexes. */
interface Operation {
  readonly method: string;
  readonly path: ApiPath;
  readonly routes: readonly RouteDescription[];
}

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE'];
/** What a route of any method is listed under. */
const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

export async function documentOf(app: AppDescription, warn: Warn): Promise<Generated> {
  const routes = Object.values(sortedFields(groupedBy(app.routes, keyOf))).flat();
  const { info = { title: 'API', version: '0.0.0' }, servers, securitySchemes = {} } = apiDocumentationOf(routes);
  const schemas = new Schemas(warn);
  const schemes = new SecuritySchemes({ given: securitySchemes, matchesByCarrier: false, listsRoles: true }, warn);
  const declared = routes.filter((route) => route.declared);
  const operations = operationsOf(declared, warn);
  const ids = new Set<string>();
  const paths = new Map<string, Fields>();
  let open = 0;

  for (const operation of operations) {
    const { method, path, routes } = operation;
    const inputs: Inputs[] = [];
    for (const route of routes) inputs.push(await inputsOf(route, method, schemas, warn));
    const { requirements, access, who } = schemes.securityOf(`${method} ${path.path}`, routes);
    if (requirements.length === 0) open++;
    const refusals = [
      ...(inputs.some(({ canRefuse }) => canRefuse) ? [{ status: 400, isProblem: true }] : []),
      ...routes.flatMap((route) => refusalsOf(route, method)),
    ];
    const written = {
      ...wordsOf(operation, access && `Who may call: ${who}.`, ids),
      parameters: parametersOf(inputs, path),
      requestBody: requestBodyOf(inputs),
      responses: responsesOf(routes, refusals, app.mappers, schemas),
      security: requirements,
      'x-sluice-access': access,
    };
    paths.set(path.path, { ...paths.get(path.path), [method.toLowerCase()]: written });
  }

  const unused = Object.keys(securitySchemes).filter((name) => !Object.hasOwn(schemes.used, name));
  if (unused.length > 0) {
    const used = listText(Object.keys(schemes.used)) || 'none';
    warn(`No operation uses ${listText(unused)} of documented({ securitySchemes }). The schemes in use are: ${used}.`);
  }
  const components = { schemas: schemas.components, securitySchemes: schemes.used };
  const hidden = declared.filter((route) => documentationOf(route).hidden).length;
  return {
    // The round trip drops what is undefined.
    document: JSON.parse(JSON.stringify({ openapi: '3.1.0', info, servers, paths: sortedFields(paths), components })),
    operations: operations.length,
    open,
    notExamined: [
      'what handlers read, return and check for themselves, and refusals by filters that are no guards and state no contract',
      ...(hidden > 0 ? [`${count(hidden, 'route')} marked hidden`] : []),
    ],
  };
}

function operationsOf(routes: readonly RouteDescription[], warn: Warn): Operation[] {
  const isListed = ({ method }: RouteDescription): boolean => method === '*' || METHODS.includes(method);
  for (const route of routes.filter((each) => !isListed(each) && !documentationOf(each).hidden)) {
    warn(`${routeText(route)} is left out: OpenAPI 3.1 has no such method.`);
  }
  const byPath = groupedBy(routes.filter(isListed), ({ path }) => apiPathOf(path).key);
  return [...byPath.values()].flatMap((all) => {
    const path = apiPathOf(all[0].path);
    return METHODS.flatMap((method) => {
      const named = all.filter((route) => route.method === method);
      // A route of any method gets what no route of the same template has a method for.
      const anyMethod = all.filter(
        (route) => route.method === '*' && !named.some((other) => patternOf(other) === patternOf(route)),
      );
      const taken = named.length > 0 || USUAL_METHODS.includes(method) ? [...named, ...anyMethod] : [];
      const shown = taken.filter((route) => !documentationOf(route).hidden);
      return shown.length > 0 ? { method, path, routes: shown } : [];
    });
  });
}

function patternOf({ path }: RouteDescription): string {
  return JSON.stringify(apiPathOf(path).variables.map(({ regex, isTail = false }) => [regex, isTail]));
}

function wordsOf({ routes }: Operation, callers: string | undefined, ids: Set<string>): Fields {
  const all = routes.map(documentationOf);
  const tags = [...new Set(all.flatMap((each) => each.tags ?? []))];
  const wanted = all.find((each) => each.operationId)?.operationId ?? routes.map(ownName).find(Boolean);
  // One route may be several operations, and an id must be unique.
  const operationId = wanted !== undefined && ids.has(wanted) ? freeName(wanted, (id) => ids.has(id)) : wanted;
  if (operationId !== undefined) ids.add(operationId);
  return {
    operationId,
    summary: all.find((each) => each.summary)?.summary,
    description: [all.find((each) => each.description)?.description, callers].filter(Boolean).join('\n\n') || undefined,
    tags: tags.length > 0 ? tags : undefined,
    deprecated: all.every((each) => each.deprecated) || undefined,
  };
}

/** A request need only suit one of the operation's routes. */
function parametersOf(inputs: readonly Inputs[], { variables }: ApiPath): Parameter[] | undefined {
  const all = inputs.flatMap(({ parameters }) =>
    parameters.map((parameter, index) => ({ ...parameter, name: variables[index]?.name ?? parameter.name })),
  );
  const merged = [...groupedBy(all, (each) => `${each.in} ${each.name}`).values()].map((same) => ({
    ...same[0],
    required: same.filter(({ required }) => required).length === inputs.length,
    schema: combined('anyOf', distinct(same.map(({ schema }) => schema))),
  }));
  return merged.length > 0 ? merged : undefined;
}

function requestBodyOf(inputs: readonly Inputs[]): Fields | undefined {
  const content = inputs.flatMap(({ body }) => body?.mediaTypes.map((type): Content => [type, body.schema]) ?? []);
  if (content.length === 0) return undefined;
  return { required: inputs.every(({ body }) => body?.required), content: contentOf(content) };
}
