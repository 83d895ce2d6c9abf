// A host's own OpenAPI document, compared with the security that the app in front of it enforces.

import type { App, RouteDescription } from '@sluice/core';
import { shapeOf } from '@sluice/hosts/paths';
import type { Audit } from '../audit/audit.js';
import { templateKeyOf } from '../audit/policy.js';
import { standsFor } from '../audit/reach.js';
import { Failure } from '../base/failure.js';
import { fieldsOf, groupedBy, type Warn } from '../base/fields.js';
import { listText } from '../base/words.js';
import { type HostDocument, PATH_SECTIONS } from '../documents/host-document.js';
import type { Edit } from '../documents/text.js';
import type { DocumentedRoute } from '../hosts/listing.js';
import { type HostOperation, operationsIn } from '../hosts/openapi.js';
import { pathsOfShape } from '../paths/examples.js';
import { claimText, hostsPart, isOpen, isTrue, requirementsIn, withHostsPart } from './claims.js';
import { apiDocumentationOf } from './documentation.js';
import { chainFinder, literalsIn } from './host-routes.js';
import { refusalText, refusalsOf } from './refusals.js';
import { SecuritySchemes } from './security.js';

/** An operation of which the document says other than what is enforced. */
export interface Disagreement {
  readonly operation: string;
  readonly claimed: string;
  readonly enforced: string;
}

interface Compared {
  /** What makes the document tell the truth. */
  readonly edits: readonly Edit[];
  readonly disagreements: readonly Disagreement[];
  readonly operations: number;
  readonly open: number;
  readonly notExamined: readonly string[];
}

const ACCESS = 'x-sluice-access';
/** Once this command has written an operation's security, only this tells the host's schemes from those that the app had. */
const HOSTS = 'x-sluice-host-security';

/** `audit` has the document's routes, and `ofModule` those of the host's module, with their guards. */
export function compareSecurity(
  audit: Audit,
  ofModule: Audit | undefined,
  file: string,
  { document, copies }: HostDocument,
  warn: Warn,
): Compared {
  const version = String(document.openapi);
  if (!version.startsWith('3'))
    throw new Failure(`${file} is not OpenAPI 3, which this command writes. Convert it first.`);
  const own = Object.fromEntries(
    Object.entries(fieldsOf(fieldsOf(document.components).securitySchemes)).map(([name, scheme]) => [
      name,
      fieldsOf(scheme),
    ]),
  );
  const given = { ...apiDocumentationOf(audit.policy.routes).securitySchemes, ...own };
  const schemes = new SecuritySchemes(
    { given, matchesByCarrier: true, listsRoles: !/^3(?:\.0|$)/.test(version) },
    warn,
  );
  const operations = operationsIn(document);
  const routesFor = routeFinder(audit, ofModule, operations);
  // Two paths may share one item by `$ref`, and differ in who may call them. So each gets a copy.
  const edits = copies.filter(({ at }) => PATH_SECTIONS.includes(at[0] ?? '') && !at.includes('servers'));
  const disagreements: Disagreement[] = [];
  const [leftToHost, sharedWithHost]: [string[], string[]] = [[], []];
  let open = 0;

  for (const operation of operations) {
    const { method, path, at, fields } = operation;
    const label = `${method} ${path}`;
    const routes = routesFor(operation);
    const claimed = requirementsIn(fields.security ?? document.security);
    const security = schemes.securityOf(label, routes, claimed.flatMap(Object.keys));
    const known = { ...schemes.used, ...given };
    const isWritten = fields[ACCESS] !== undefined;
    const reachesHost = routes.some(({ answeredBy }) => answeredBy === 'host');
    const hostsClaim = !reachesHost ? [] : isWritten ? requirementsIn(fields[HOSTS]) : claimed;
    const isGuarded = security.requirements.length > 0;
    const hosts = isOpen(hostsClaim) ? [] : isGuarded ? hostsPart(hostsClaim, security, known) : hostsClaim;
    const whole = withHostsPart(security, hosts);
    if (hosts.length > 0) (isGuarded ? sharedWithHost : leftToHost).push(label);
    else if (!isGuarded) open++;
    const hasOtherAccess = isWritten && JSON.stringify(fields[ACCESS]) !== JSON.stringify(security.access);
    const agrees = !hasOtherAccess && isTrue(claimed, whole, known);
    if (!agrees) {
      const enforced = `${claimText(security.requirements)}${security.access ? `, for ${security.who}` : ''}`;
      const stated = claimText(claimed) + (hasOtherAccess ? `, and another ${ACCESS}` : '');
      disagreements.push({ operation: label, claimed: stated, enforced });
    }
    // `[{}, { key: [] }]` says that credentials are optional, which is as true as `[]` and says more.
    edits.push({ at: [...at, 'security'], value: agrees && !isGuarded ? claimed : whole.requirements });
    edits.push({ at: [...at, ACCESS], value: security.access });
    edits.push({ at: [...at, HOSTS], value: isGuarded && hosts.length > 0 ? hosts : undefined });
    for (const status of new Set(routes.flatMap((route) => refusalsOf(route, method)).map((each) => each.status))) {
      if (status in fieldsOf(fields.responses)) continue;
      edits.push({ at: [...at, 'responses', String(status)], value: { description: refusalText(status) } });
    }
  }

  const added = Object.entries(schemes.used).filter(([name]) => !Object.hasOwn(own, name));
  // Readers ignore what stands beside a `$ref`, so a new scheme needs the others in place too.
  if (added.length > 0) edits.push(...copies.filter(({ at }) => at[0] === 'components' && at.length <= 2));
  for (const [name, value] of added) edits.push({ at: ['components', 'securitySchemes', name], value });
  const notExamined = [
    ...(leftToHost.length > 0 ? [`the security of ${listText(leftToHost)}, which the app leaves to the host`] : []),
    ...(sharedWithHost.length > 0 ? [`the host's own schemes on ${listText(sharedWithHost)}`] : []),
  ];
  return { edits, disagreements, operations: operations.length, open, notExamined };
}

/** The routes of the app that the requests for an operation take. */
function routeFinder(
  { app, policy, rows }: Audit,
  ofModule: Audit | undefined,
  operations: readonly HostOperation[],
): (operation: HostOperation) => RouteDescription[] {
  const reached = new Map(rows.map(({ name, hostRoute }) => [name, hostRoute?.through.map(({ route }) => route)]));
  const guardedChains = ofModule && chainFinder(ofModule);
  const byTemplate = groupedBy(policy.routes, templateKeyOf);
  const listed = operations.flatMap(({ routes }) => routes);

  // With /users/me beside /users/{id}, a route for the first says nothing of the second.
  const isForAnother = (route: RouteDescription, own: DocumentedRoute): boolean =>
    route.declared &&
    !standsFor(route, own.shape) &&
    literalsIn(shapeOf(route.path)) > literalsIn(own.shape) &&
    listed.some((other) => other.method === own.method && standsFor(route, other.shape));

  return ({ routes }) => [
    ...new Set(
      routes.flatMap((own) => {
        const answering = answeredByApp(app, byTemplate, own);
        if (answering.some((route) => standsFor(route, own.shape) && !route.path.includes(':'))) return answering;
        const passedOn = guardedChains?.(own) ?? reached.get(`${own.method} ${own.path}`) ?? [];
        return [...answering, ...passedOn].filter((route) => !isForAnother(route, own));
      }),
    ),
  ];
}

/**
 * A document may also list what the app answers itself, such as its health check. Routes that only their media types
 * tell from those are given too, whoever answers them.
 */
function answeredByApp(
  app: App,
  byTemplate: ReadonlyMap<string, readonly RouteDescription[]>,
  { method, shape }: DocumentedRoute,
): RouteDescription[] {
  return pathsOfShape(shape).flatMap((path) => {
    const matched = app.match(method === '*' ? 'GET' : method, path);
    const alike = (typeof matched !== 'number' && byTemplate.get(templateKeyOf(matched))) || [];
    return alike.some(({ answeredBy }) => answeredBy === 'handler') ? alike : [];
  });
}
