import type { Policy } from '@sluice/core';
import { is } from '@sluice/core/options';
import { oneOrMore, type Rules } from '../shared/options.js';

export type Claims = Readonly<Record<string, unknown>>;

/** Where a token says who the caller is. */
export interface ClaimOptions {
  /** The claim that holds the caller's unique name, as text or a whole number. Default: 'sub'. */
  readonly nameClaim?: string;
  /**
   * The claim that holds the roles, or the path to it: `['realm_access', 'roles']`. They are a list or one, each text
   * or a whole number, and in a claim that is named here they may be the keys of an object. `scope` and `scp` are split
   * at spaces. Default: 'roles'.
   */
  readonly rolesClaim?: string | readonly string[];
}

export const CLAIM_RULES: Rules = { nameClaim: is.string, rolesClaim: oneOrMore(is.string) };

export function describeClaims({ nameClaim = 'sub', rolesClaim }: ClaimOptions): Policy {
  return { nameClaim, rolesClaim: [rolesClaim ?? 'roles'].flat(), rolesFromKeys: rolesClaim !== undefined };
}

/** Gives undefined for claims without a name. */
export type ClaimReader = (claims: Claims) => { name: string; roles: readonly string[] } | undefined;

export function claimReader({ nameClaim = 'sub', rolesClaim }: ClaimOptions): ClaimReader {
  const path = [rolesClaim ?? 'roles'].flat();
  // Only scopes are lists by definition. Splitting the role "Former admin" would make an admin.
  const isScope = path.at(-1) === 'scope' || path.at(-1) === 'scp';
  // Only the app's owner can know that an object's keys are roles.
  const read = isScope ? scopeList : rolesClaim === undefined ? roleList : roleListOrKeys;
  return (claims) => {
    const name = textOf(member(claims, nameClaim));
    return name === undefined ? undefined : { name, roles: read(path.reduce<unknown>(member, claims)) };
  };
}

/** The OAuth scopes that a caller's token was granted. */
export function scopesIn(claims: Claims | undefined): readonly string[] {
  return [...scopeList(member(claims, 'scope')), ...scopeList(member(claims, 'scp'))];
}

/** Whether the claim, one string or a list, holds one of `wanted`. */
export function holdsAny(claims: Claims, name: string, wanted: readonly string[]): boolean {
  return listOf(member(claims, name)).some((value) => wanted.includes(value as string));
}

function scopeList(value: unknown): readonly string[] {
  if (typeof value === 'string') return value.split(' ').filter((scope) => scope !== '');
  return Array.isArray(value) && value.every((item) => typeof item === 'string') ? value : [];
}

function textOf(value: unknown): string | undefined {
  // A larger number was rounded when the JSON was read, and may by now be another's.
  if (Number.isSafeInteger(value)) return String(value);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

function roleList(value: unknown): readonly string[] {
  return listOf(value)
    .map(textOf)
    .filter((role) => role !== undefined);
}

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}

function roleListOrKeys(value: unknown): readonly string[] {
  if (!is.object.test(value)) return roleList(value);
  // `{ admin: false }` names a role that the caller lacks.
  return Object.entries(value as object).flatMap(([role, held]) => (held ? role : []));
}

function member(value: unknown, name: string): unknown {
  if (typeof value !== 'object' || value === null || !Object.hasOwn(value, name)) return undefined;
  return (value as Record<string, unknown>)[name];
}
