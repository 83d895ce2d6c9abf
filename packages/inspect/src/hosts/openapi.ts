import { type HostPath, ROOT, readPattern, under } from '@sluice/hosts/paths';
import { Failure } from '../base/failure.js';
import { type Fields, fieldsOf } from '../base/fields.js';
import { readText } from '../base/files.js';
import { parseDocument, resolved } from '../documents/read.js';
import type { DocumentedRoute, HostListing } from './listing.js';

/** One method of one path in a document. */
export interface HostOperation {
  readonly method: string;
  readonly path: string;
  /** The keys that lead to it from its path item. Undefined if it is in another file. */
  readonly at: readonly string[] | undefined;
  readonly fields: Fields;
  /** One for each of its servers. */
  readonly routes: readonly DocumentedRoute[];
}

const OPERATIONS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options', 'trace', 'query'];
const ANY_METHOD = 'x-amazon-apigateway-any-method';

/** OpenAPI 3 or Swagger 2, as JSON or YAML. */
export async function openApiListing(file: string): Promise<HostListing> {
  const text = await readText(file);
  if (text === undefined) throw new Failure(`There is no file ${file}.`);
  const document = fieldsOf(await parseDocument(file, text));
  if (document.openapi === undefined && document.swagger === undefined) {
    throw new Failure(
      `${file} is no OpenAPI document: it has no "openapi" field. Give one, or a module that exports the host.`,
    );
  }
  const paths = Object.entries(fieldsOf(document.paths)).filter(([path]) => !path.startsWith('x-'));
  if (paths.length === 0 || paths.some(([path]) => !path.startsWith('/'))) {
    throw new Failure(
      `${file} is no usable OpenAPI document: its "paths" must name one or more paths, each starting with "/".`,
    );
  }
  return {
    routes: operationsIn(document).flatMap(({ routes }) => routes),
    faults: [],
    notExamined: [`whatever the server answers that ${file} leaves out`],
  };
}

export function operationsIn(document: Fields): HostOperation[] {
  const paths = Object.entries(fieldsOf(document.paths)).filter(([path]) => path.startsWith('/'));
  return paths.flatMap(([path, item]) => operationsOf(document, path, resolved(document, fieldsOf(item))));
}

function operationsOf(document: Fields, path: string, item: Fields): HostOperation[] {
  const operation = (method: string, at: readonly string[] | undefined, unlisted?: string): HostOperation => {
    const fields = at?.reduce((outer, key) => fieldsOf(outer[key]), item) ?? {};
    const routes = basePathsOf(fields.servers ?? item.servers ?? document.servers, document).flatMap((base) =>
      readPattern(path, 'openapi').map((own) => ({
        method,
        ...under(base, { ...own, unlisted: unlisted ?? own.unlisted }),
      })),
    );
    return { method, path, at, fields, routes };
  };
  return [
    ...OPERATIONS.filter((name) => name in item).map((name) => operation(name.toUpperCase(), [name])),
    ...Object.keys(fieldsOf(item.additionalOperations)).map((name) =>
      operation(name.toUpperCase(), ['additionalOperations', name]),
    ),
    ...(ANY_METHOD in item ? [operation('*', [ANY_METHOD])] : []),
    ...(item.$ref === undefined
      ? []
      : [operation('*', undefined, 'its methods are behind a $ref that leads out of the document')]),
  ];
}

/** The paths of the servers' URLs, with each variable at its default. Nothing connects to them. */
function basePathsOf(servers: unknown, { basePath }: Fields): HostPath[] {
  const urls = (Array.isArray(servers) ? servers : []).map((server) => {
    const { url, variables } = fieldsOf(server);
    return String(url).replace(/\{([^{}]+)\}/g, (whole, name) => {
      const value = fieldsOf(fieldsOf(variables)[name]).default;
      return typeof value === 'string' || typeof value === 'number' ? String(value) : whole;
    });
  });
  const paths = [...urls, ...(typeof basePath === 'string' ? [basePath] : [])].map((url) =>
    url.replace(/^(?:[^/]*\/\/[^/]*|\.(?=\/|$))?\/?/, '/').replace(/\/$/, ''),
  );
  return paths.length === 0 ? [ROOT] : readPattern([...new Set(paths)], 'openapi');
}
