import type { MaybePromise, Policy } from '@sluice/core';
import { is } from '@sluice/core/options';
import type { JWTPayload } from 'jose';
import { trueOrFalse } from '../contract/admission.js';
import type { NameOptions } from '../contract/names.js';
import { anIdpUrl, type IdpOptions } from '../idp/connection.js';
import { badOption, type Rules } from '../shared/options.js';
import { withoutSecrets } from '../shared/urls.js';
import type { ClaimOptions } from './claims.js';

/** Where an issuer's metadata is, and which of its tenants count. */
export interface IssuerOptions {
  /** The metadata's whole address, if it is not the issuer's with /.well-known/openid-configuration added. */
  readonly discoveryUrl?: string;
  /**
   * Required where `issuer` holds `{tenantid}`: the ids of the tenants that may come in, or a function that is asked
   * about each token's once its signature is checked. Anyone can have a tenant, and be its administrator. Any other
   * tenant gets a 403 from a login.
   */
  readonly tenants?: readonly string[] | ((tenantId: string) => MaybePromise<boolean>);
}

/** Which tokens count as an issuer's. */
export interface IssuerCheck {
  /** Whether this is one of the issuer's names. */
  isName(name: unknown): name is string;
  /** Whether these claims name the issuer. `keyIssuers` are those that the token's key is published for. */
  matches(claims: JWTPayload, keyIssuers?: readonly string[]): boolean;
  /** Whether the tenant of claims that match may come in. */
  admits(claims: JWTPayload): MaybePromise<boolean>;
}

const PLACEHOLDER = '{tenantid}';
const TENANT_ID = /^[\w-]{1,128}$/;
const GOOGLE = 'https://accounts.google.com';

export function issuerRules(options: IdpOptions | undefined): Rules {
  const ids = is.listOf(is.matching(TENANT_ID, 'a tenant id, not a domain'));
  return {
    discoveryUrl: anIdpUrl(options),
    tenants: is.either(is.function, { ...ids, test: (value) => ids.test(value) && (value as string[]).length > 0 }),
  };
}

/** Refuses settings that contradict each other. `discovers` says whether the issuer's metadata will be fetched. */
export function checkIssuer(
  owner: string,
  options: IssuerOptions & ClaimOptions & NameOptions & { issuer: string | false },
  discovers: boolean,
): void {
  const { issuer, tenants, discoveryUrl, nameClaim = 'sub', sameUsers } = options;
  const hasTenants = issuer !== false && issuer.includes(PLACEHOLDER);
  if (hasTenants && tenants === undefined) {
    throw badOption(`${owner}: issuer holds ${PLACEHOLDER}, so give tenants: a list of tenant ids, or a function.`);
  }
  if (!hasTenants && tenants !== undefined) {
    throw badOption(
      `${owner}: tenants needs an issuer that holds ${PLACEHOLDER}, such as 'https://login.microsoftonline.com/${PLACEHOLDER}/v2.0'.`,
    );
  }
  const hasSeveral = typeof tenants === 'function' || (tenants?.length ?? 0) > 1;
  if (hasSeveral && nameClaim !== 'sub' && nameClaim !== 'oid' && !sameUsers) {
    throw badOption(
      `${owner}: each tenant's administrator decides what "${nameClaim}" says, and could give a user another tenant's name. Use nameClaim 'sub' or 'oid', or sameUsers: true if you trust them all.`,
    );
  }
  if (hasTenants && discovers && discoveryUrl === undefined) {
    throw badOption(`${owner}: issuer holds ${PLACEHOLDER}, so it is no address. Give the metadata's as discoveryUrl.`);
  }
  if (!discovers && discoveryUrl !== undefined) {
    throw badOption(`${owner}: discoveryUrl is not used beside key or jwksUri. Give one of the three.`);
  }
}

export function describeIssuer({ discoveryUrl, tenants }: IssuerOptions): Policy {
  return { discoveryUrl: withoutSecrets(discoveryUrl), tenants: tenants && { allows: [tenants].flat() } };
}

export function issuerCheck(issuer: string, tenants: IssuerOptions['tenants']): IssuerCheck {
  if (tenants !== undefined) return tenantCheck(issuer, tenants);
  // Google documents both spellings for its tokens.
  const isName = (name: unknown): name is string =>
    name === issuer || (issuer === GOOGLE && name === 'accounts.google.com');
  return { isName, matches: ({ iss }) => isName(iss), admits: () => true };
}

function tenantCheck(template: string, tenants: NonNullable<IssuerOptions['tenants']>): IssuerCheck {
  const [before = '', after = ''] = template.split(PLACEHOLDER);
  const listed = new Set(typeof tenants === 'function' ? [] : tenants.map((id) => id.toLowerCase()));

  function tenantIn(name: unknown): string | undefined {
    if (typeof name !== 'string' || !name.startsWith(before) || !name.endsWith(after)) return undefined;
    const id = name.slice(before.length, name.length - after.length);
    return TENANT_ID.test(id) ? id : undefined;
  }

  return {
    isName: (name): name is string => tenantIn(name) !== undefined,
    matches({ iss, tid }, keyIssuers = []) {
      if (typeof tid !== 'string' || tenantIn(iss) !== tid) return false;
      // One set holds the keys of all tenants, and a key that is published for one must not sign for another.
      return keyIssuers.every((name) =>
        name.split('/').some((part) => part === tid || part.toLowerCase() === PLACEHOLDER),
      );
    },
    admits({ tid }) {
      if (typeof tenants !== 'function') return listed.has((tid as string).toLowerCase());
      return trueOrFalse('tenants', tenants(tid as string));
    },
  };
}
