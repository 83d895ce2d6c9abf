/**
 * Who may be given a stored response: "anonymous" callers, without credentials; everyone whom the guards have
 * "admitted"; or the "public", even before the guards.
 */
export type Audience = 'anonymous' | 'admitted' | 'public';

/** A stored response. Times are in milliseconds since 1970. */
export interface Entry {
  readonly kind: 'entry';
  readonly status: number;
  readonly headers: readonly (readonly [string, string])[];
  readonly body: Uint8Array | undefined;
  /** The body again, if it was made as text. Hooks get this, for one that masks text may well let bytes pass. */
  readonly text?: string | undefined;
  readonly audience: Audience;
  readonly createdAt: number;
  readonly expiresAt: number;
}

/** What stands under a URL whose responses vary. Their keys hold `id`, so deleting this one record drops them all. */
export interface Variants {
  readonly kind: 'variants';
  readonly id: string;
  readonly vary: readonly string[];
  readonly expiresAt: number;
}

export type CacheRecord = Entry | Variants;

export function headerOf({ headers }: Pick<Entry, 'headers'>, name: string): string | undefined {
  const values = headers.flatMap(([other, value]) => (other === name ? value : []));
  return values.length === 0 ? undefined : values.join(', ');
}

/** For hooks, which may change bytes in place. */
export function entityOf({ text, body }: Entry): string | Uint8Array | undefined {
  return text ?? (body && new Uint8Array(body));
}

/** As the Age header has it. */
export function ageOf({ createdAt }: Entry): string {
  return String(Math.max(0, Math.floor((Date.now() - createdAt) / 1000)));
}
