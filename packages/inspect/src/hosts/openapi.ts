import { type HostPath, ROOT, readPattern, under } from '@sluice/hosts/paths';
import { Failure } from '../base/failure.js';
import { type Fields, fieldsOf, listOf } from '../base/fields.js';
import {
  ANY_METHOD,
  assertFollowed,
  METHODS,
  PATH_SECTIONS,
  readHostDocument,
  unfollowedText,
} from '../documents/host-document.js';
import { pathOfUrl, pathsOfServer } from '../documents/servers.js';
import type { DocumentedRoute, HostListing } from './listing.js';

/** One method of one path in a document. */
export interface HostOperation {
  readonly method: string;
  /** Its key in the document, which may have a query. */
  readonly path: string;
  /** The keys that lead to it from the top of the document. */
  readonly at: readonly string[];
  readonly fields: Fields;
  /** One for each path of its servers. */
  readonly routes: readonly DocumentedRoute[];
}

/** Up to a "?" or "#", also one that opens a template as in `{?page}`, but not one in a name as in `{id?}`. */
const PATH_OF_KEY = /^(?:\{[^{}?#][^{}]*\}|(?!\{[?#])[^?#])*/;

export async function openApiListing(file: string): Promise<HostListing> {
  const { document, unfollowed } = await readHostDocument(file);
  const ofRoutes = unfollowed.filter(({ at }) => at[0] !== 'components');
  // No row could stand for all paths, or for those of an unknown server.
  assertFollowed(
    file,
    ofRoutes.filter(({ at }) => at.length === 1 || at.includes('servers')),
  );
  const paths = PATH_SECTIONS.flatMap((section) => Object.keys(fieldsOf(document[section]))).filter(
    (path) => !path.startsWith('x-'),
  );
  if (paths.length === 0 || paths.some((path) => !path.startsWith('/'))) {
    throw new Failure(
      `${file} is no usable OpenAPI document: its "paths" must name one or more paths, each starting with "/".`,
    );
  }
  return {
    routes: operationsIn(document).flatMap(({ routes }) => routes),
    faults: [],
    notExamined: [
      `whatever the server answers that ${file} leaves out`,
      ...ofRoutes.map((each) => `a part of ${file}, because ${unfollowedText(each)}`),
    ],
  };
}

/** Of a document whose references have been followed. */
export function operationsIn(document: Fields): HostOperation[] {
  const shared = basePathsOf(document.servers, document);
  const basesOf = (servers: unknown): HostPath[] => (servers ? basePathsOf(servers, document) : shared);
  return PATH_SECTIONS.flatMap((section) =>
    Object.entries(fieldsOf(document[section]))
      .filter(([path]) => path.startsWith('/'))
      .flatMap(([path, item]) => operationsOf(section, path, fieldsOf(item), basesOf)),
  );
}

function operationsOf(
  section: string,
  path: string,
  item: Fields,
  basesOf: (servers: unknown) => HostPath[],
): HostOperation[] {
  const readings = readPattern(PATH_OF_KEY.exec(path)?.[0] ?? path, 'openapi');
  const operation = (method: string, keys: readonly string[], unlisted?: string): HostOperation => {
    const fields = keys.reduce((outer, key) => fieldsOf(outer[key]), item);
    const routes = basesOf(fields.servers ?? item.servers).flatMap((base) =>
      readings.map((own) => ({ method, ...under(base, { ...own, unlisted: unlisted ?? own.unlisted }) })),
    );
    return { method, path, at: [section, path, ...keys], fields, routes };
  };
  const others = fieldsOf(item.additionalOperations);
  return [
    ...METHODS.filter((name) => name in item).map((name) => operation(name.toUpperCase(), [name])),
    ...Object.keys(others)
      .filter((name) => name !== '$ref')
      .map((name) => operation(name.toUpperCase(), ['additionalOperations', name])),
    ...(ANY_METHOD in item ? [operation('*', [ANY_METHOD])] : []),
    ...((item.$ref ?? others.$ref) === undefined
      ? []
      : [operation('*', [], 'its methods are behind a $ref that cannot be followed')]),
  ];
}

function basePathsOf(servers: unknown, { basePath }: Fields): HostPath[] {
  const paths = [
    ...listOf(servers).flatMap(pathsOfServer),
    ...(typeof basePath === 'string' ? [pathOfUrl(basePath)] : []),
  ];
  return paths.length === 0 ? [ROOT] : readPattern([...new Set(paths)], 'openapi');
}
