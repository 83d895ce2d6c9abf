import { parseCookie, stringifySetCookie } from 'cookie';

/** The attributes of a cookie. */
export interface CookieOptions {
  /** In seconds. 0 removes the cookie. */
  maxAge?: number;
  expires?: Date;
  path?: string;
  domain?: string;
  secure?: boolean;
  httpOnly?: boolean;
  sameSite?: 'strict' | 'lax' | 'none';
}

/**
 * A Set-Cookie value, with `value` escaped. Defaults: Path=/, HttpOnly, SameSite=Lax, and Secure where browsers demand it.
 *
 * @example
 * reply(204, undefined, { 'set-cookie': setCookie('theme', 'dark', { maxAge: 86_400 }) });
 */
export function setCookie(name: string, value: string, options: CookieOptions = {}): string {
  const { path = '/', httpOnly = true, sameSite = 'lax' } = options;
  const { secure = sameSite === 'none' || /^__(host|secure)-/i.test(name) } = options;
  return stringifySetCookie(name, value, { ...options, path, httpOnly, sameSite, secure });
}

export function readCookies(header: string | undefined): ReadonlyMap<string, string> {
  const parsed = parseCookie(header ?? '', { decode });
  const cookies = new Map<string, string>();
  for (const name in parsed) cookies.set(name, parsed[name] as string);
  return cookies;
}

function decode(raw: string): string {
  const value = raw.length > 1 && raw.startsWith('"') && raw.endsWith('"') ? raw.slice(1, -1) : raw;
  if (!value.includes('%')) return value;
  try {
    return decodeURIComponent(value);
  } catch {
    // Not every program escapes its cookies, so a stray "%" is just text.
    return value;
  }
}
