import { andThen, type MaybePromise, type Policy, type RequestView } from '@sluice/core';
import { is } from '@sluice/core/options';
import { badOption, type Rules } from '../shared/options.js';
import { parseUrl } from '../shared/urls.js';
import type { Identity } from './identity.js';

/** Who, of all that an IdP vouches for, may come in. */
export interface AdmissionOptions {
  /**
   * A function that returns `true` or `false`; 'anyone'; or 'onLogin' or 'identify', where that function of yours
   * refuses. Required where anyone can have an account, as at Google or GitHub. The function runs before `onLogin` or
   * after `identify`, and the caller's name has no `namePrefix` yet.
   */
  readonly admit?:
    | 'anyone'
    | 'onLogin'
    | 'identify'
    | ((caller: Identity, request: RequestView) => MaybePromise<boolean>);
}

export const ADMISSION_RULES: Rules = { admit: is.either(is.oneOf('anyone', 'onLogin', 'identify'), is.function) };

export interface Admission {
  readonly admits: (caller: Identity, request: RequestView) => MaybePromise<boolean>;
  readonly policy: Policy;
}

/** Where anyone in the world can have an account. Each stands for its subdomains and the paths below it too. */
const OPEN_TO_ALL = [
  'accounts.google.com',
  'accounts.spotify.com',
  'appleid.apple.com',
  'bitbucket.org',
  'codeberg.org',
  'discord.com',
  'facebook.com',
  'github.com',
  'gitlab.com',
  'id.twitch.tv',
  'linkedin.com',
  'login.live.com',
  'login.microsoftonline.com/9188040d-6c67-4c5b-b112-36a304b66dad',
  'login.microsoftonline.com/common',
  'login.microsoftonline.com/consumers',
  'login.microsoftonline.com/organizations',
  'login.yahoo.com',
  'slack.com',
  'token.actions.githubusercontent.com',
  'twitter.com',
  'www.amazon.com',
  'x.com',
];

function isOpenToAll(address: unknown): boolean {
  // Google spells its issuer without the scheme too.
  const url = parseUrl(address) ?? parseUrl(`https://${String(address)}`);
  return OPEN_TO_ALL.some((each) => {
    const [host, folder] = each.split('/');
    return `.${url?.hostname}`.endsWith(`.${host}`) && (folder === undefined || url?.pathname.split('/')[1] === folder);
  });
}

/** `deciders` are the app's other functions that can refuse a caller, by the names of their options. */
export function admission(
  owner: string,
  address: unknown,
  admit: AdmissionOptions['admit'],
  deciders: Readonly<Record<string, unknown>>,
): Admission {
  if (admit === undefined && isOpenToAll(address)) {
    const other = Object.keys(deciders).join();
    throw badOption(
      `${owner}: anyone in the world can have an account at this identity provider, so say who may come in. Give admit a function of the caller, or admit: 'anyone', or admit: '${other}' if your ${other} refuses the others.`,
    );
  }
  const decider = typeof admit === 'string' && admit !== 'anyone' ? deciders[admit] : admit;
  if (admit !== undefined && decider === undefined)
    throw badOption(`${owner}: admit is '${String(admit)}', but it has no such function.`);
  return {
    admits: (caller, request) => typeof admit !== 'function' || trueOrFalse('admit', admit(caller, request)),
    policy: { admit: admit && { allows: admit === 'anyone' ? 'any' : [decider] } },
  };
}

/** The answer of the app's function `name`. An empty list of rows is truthy too, so only `true` is a yes. */
export function trueOrFalse(name: string, answer: MaybePromise<unknown>): MaybePromise<boolean> {
  return andThen(answer, (given) => {
    if (given && given !== true)
      throw new TypeError(`${name} returned a truthy ${typeof given}. Return true or false.`);
    return given === true;
  });
}
