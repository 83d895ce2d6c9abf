// What a scan has found. It holds nothing of any request or answer but a status, and so no credential.

export const RESULTS = ['refused', 'reached', 'unknown'] as const;
export const STRANGER = 'stranger';

export type Result = (typeof RESULTS)[number];

/** For what was read from a file. */
export function resultOf(value: unknown): Result | undefined {
  return RESULTS.find((each) => each === value);
}

/** What became of one caller at one route. */
export interface Verdict {
  readonly result: Result;
  /** What stopped the request. */
  readonly by: string | null;
  readonly status: number | null;
  /** For people: "302 by isAuthenticated". */
  readonly detail: string;
  /** Each function that stopped a request for a reason that is not known. */
  readonly stops?: readonly string[];
  /** For a row of several methods, if they fare differently. `result` is the weakest. */
  readonly methods?: Readonly<Record<string, Result>>;
}

export interface Location {
  /** Relative to where the command was run, with forward slashes. */
  readonly file: string;
  readonly line: number;
}

/** Its own verdict is the stranger's. */
export interface ScannedRoute extends Verdict {
  /** "*" for every method, and "USE" for what is mounted. */
  readonly method: string;
  /** What is mounted has its name after it, in brackets. */
  readonly path: string;
  readonly location: Location | null;
  /** By the names of `--as`. */
  readonly callers: Readonly<Record<string, Verdict>>;
  /** Why it stands out among its neighbours. */
  readonly odd: string | null;
}

export interface Scan {
  readonly framework: string;
  /** False if the app did not start, so that its routes are only listed. */
  readonly tried: boolean;
  /** The names of `--as`. */
  readonly callers: readonly string[];
  readonly routes: readonly ScannedRoute[];
  readonly notExamined: readonly string[];
}

export function nameOfRoute({ method, path }: Pick<ScannedRoute, 'method' | 'path'>): string {
  return `${method} ${path}`;
}
