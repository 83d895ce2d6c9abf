/** Who some credentials belong to. It becomes the request's `Principal`, and any other field is dropped. */
export interface Identity {
  /** Unique and not empty: a user id, say. */
  readonly name: string;
  /** Default: none. */
  readonly roles?: readonly string[] | undefined;
  /** Whatever else handlers should know about the caller. */
  readonly claims?: Readonly<Record<string, unknown>> | undefined;
  /** How the caller was recognised. Default: the scheme of the authenticator. */
  readonly scheme?: string | undefined;
}

/** What a check of credentials returns: who they belong to, or `undefined`, `null` or `false` when they are wrong. */
export type Lookup = Identity | undefined | null | false;

/** For JSON data that many requests share, so that none can change what the next one sees. */
export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) {
    for (const member of Object.values(value)) deepFreeze(member);
    Object.freeze(value);
  }
  return value;
}
