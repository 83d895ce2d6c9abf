import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { checkOptions } from '@sluice/core/options';
import { currentLogin, trackLogins } from './passwords/current-login.js';
import { HashQueue } from './passwords/queue.js';

/** Settings of `hashPassword` and `verifyPassword`. */
interface HashOptions {
  /** The request's. A hash that has not begun when it aborts is dropped. `formLogin` and `basic` give it by themselves. */
  readonly signal?: AbortSignal;
}

interface Cost {
  /** The base-2 logarithm of scrypt's N. */
  readonly ln: number;
  readonly r: number;
  readonly p: number;
}

/** 32 MiB and three passes: one of the equally strong settings in OWASP's advice on storing passwords. */
const COST: Cost = { ln: 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const HASH_BYTES = 32;
const MAX_PASSWORD_BYTES = 1024;
const MAX_MEMORY_BYTES = 256 * 1024 * 1024;
const FORMAT = /^\$scrypt\$v=1\$ln=([1-9]\d?),r=([1-9]\d?),p=([1-9]\d?)\$([A-Za-z\d+/]{22})\$([A-Za-z\d+/]{43})$/;

const queue = new HashQueue();
trackLogins();

/**
 * Hashes a password with scrypt and a new salt. The result names its own settings: store it as it is. In a handler give
 * it the request's signal: it is then refused with a 503 when too many hashes are waiting. Without, it waits its turn.
 *
 * A password has 1 to 1024 bytes, and is normalised to NFKC. A hash takes 32 MiB. Hashes use at most half of Node's
 * thread pool, which files, DNS and compression need too: two threads, unless you set `UV_THREADPOOL_SIZE`. For each
 * thread, 32 more may wait.
 *
 * @example
 * await saveUser(username, await hashPassword(password, { signal: request.signal }));
 */
export async function hashPassword(password: string, options?: HashOptions): Promise<string> {
  const signal = signalOf('hashPassword', options);
  if (!isUsable(password)) {
    throw new RangeError(`hashPassword: a password must be a string of 1 to ${MAX_PASSWORD_BYTES} bytes.`);
  }
  const salt = randomBytes(SALT_BYTES);
  const hash = await queue.run(() => derive(password, salt, COST), { signal, refusable: signal !== undefined });
  return `$scrypt$v=1$ln=${COST.ln},r=${COST.r},p=${COST.p}$${unpadded(salt)}$${unpadded(hash)}`;
}

/**
 * Whether `stored`, a result of `hashPassword`, was made from this password, compared in constant time. Call it for an
 * unknown user too, with `undefined`: it then takes as long to say no, so that timing does not tell which users exist.
 * When too many hashes are waiting, it rejects with an `HttpError` 503.
 *
 * @example
 * const user = await findUser(username);
 * return (await verifyPassword(password, user?.hash)) && user;
 */
export async function verifyPassword(
  password: string,
  stored: string | undefined | null,
  options?: HashOptions,
): Promise<boolean> {
  const signal = signalOf('verifyPassword', options);
  const record = stored === undefined || stored === null ? undefined : parse(stored);
  if (!isUsable(password)) return false;
  const { salt = Buffer.alloc(SALT_BYTES), cost = COST } = record ?? {};
  const hash = await queue.run(() => derive(password, salt, cost), { signal, refusable: true });
  return record !== undefined && timingSafeEqual(hash, record.hash);
}

function signalOf(owner: string, options: HashOptions | undefined): AbortSignal | undefined {
  // `passwords.map(hashPassword)` gives an index.
  if (typeof options === 'object') {
    checkOptions(owner, options, {
      signal: { wanted: 'an AbortSignal', test: (value) => value instanceof AbortSignal },
    });
  }
  return options?.signal ?? currentLogin()?.signal;
}

function isUsable(password: unknown): boolean {
  return typeof password === 'string' && password !== '' && Buffer.byteLength(password) <= MAX_PASSWORD_BYTES;
}

function parse(stored: string): { cost: Cost; salt: Buffer; hash: Buffer } {
  const [, ln, r, p, salt, hash] = FORMAT.exec(stored) ?? [];
  if (salt === undefined || hash === undefined) {
    throw new TypeError(
      'verifyPassword: the second argument is no result of hashPassword. Call verifyPassword(password, storedHash).',
    );
  }
  const cost = { ln: Number(ln), r: Number(r), p: Number(p) };
  if (128 * cost.r * 2 ** cost.ln > MAX_MEMORY_BYTES || cost.p > 16) {
    throw new RangeError(
      'verifyPassword: the stored hash asks for more than 256 MiB or 16 passes. Hash the password anew.',
    );
  }
  return { cost, salt: Buffer.from(salt, 'base64'), hash: Buffer.from(hash, 'base64') };
}

function derive(password: string, salt: Buffer, { ln, r, p }: Cost): Promise<Buffer> {
  const settings = { N: 2 ** ln, r, p, maxmem: 2 * MAX_MEMORY_BYTES };
  return new Promise((resolve, reject) => {
    // Keyboards differ in whether "é" is one code point or two.
    scrypt(password.normalize('NFKC'), salt, HASH_BYTES, settings, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}

function unpadded(bytes: Buffer): string {
  return bytes.toString('base64').replaceAll('=', '');
}
