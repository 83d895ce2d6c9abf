// Whoever has a function's full fingerprint can test guesses of a password in it. So a snapshot holds a coarse one for
// each function that its repository does not show. Everything else works with the full ones.

import {
  type AnyFunction,
  coarseFingerprintOf,
  fingerprintsIn,
  functionsWith,
  withFingerprints,
} from '../audit/fingerprint.js';
import { fileOf } from '../audit/function-internals.js';
import { pathOfScript } from '../base/files.js';
import type { Snapshot } from './format.js';
import { repositoryAround } from './repository.js';

export interface Coarsened {
  readonly snapshot: Snapshot;
  /** Those that have a coarse fingerprint in it. */
  readonly functions: readonly AnyFunction[];
}

/** As it is written to `file`. */
export function forStoring(snapshot: Snapshot, file: string): Coarsened {
  const holds = repositoryAround(file);
  const isShown = (code: AnyFunction): boolean => {
    const script = fileOf(code);
    return script !== undefined && holds(pathOfScript(script));
  };
  return coarsened(snapshot, (full) => !functionsWith(full).some(isShown));
}

/** Coarse just where `stored` is. So a comparison needs no git, and a snapshot with only full ones still fits. */
export function forComparing(snapshot: Snapshot, stored: Snapshot): Coarsened {
  const held = fingerprintsIn(JSON.stringify(stored));
  return coarsened(snapshot, (full, code) => !held.has(full) && held.has(coarseFingerprintOf(code)));
}

function coarsened(snapshot: Snapshot, isWanted: (full: string, code: AnyFunction) => boolean): Coarsened {
  const json = JSON.stringify(snapshot);
  const chosen = [...fingerprintsIn(json)].flatMap((full) => {
    const [code] = functionsWith(full);
    return code !== undefined && isWanted(full, code) ? [{ full, code }] : [];
  });
  if (chosen.length === 0) return { snapshot, functions: [] };
  const text = withFingerprints(json, new Map(chosen.map(({ full, code }) => [full, coarseFingerprintOf(code)])));
  return { snapshot: JSON.parse(text, withSortedCalls), functions: chosen.map(({ code }) => code) };
}

/** Their order would tell more of the full fingerprints. */
function withSortedCalls(key: string, value: unknown): unknown {
  if (key !== 'bindings' || !Array.isArray(value)) return value;
  return value.map((each) => (Array.isArray(each?.calls) ? { ...each, calls: each.calls.toSorted() } : each));
}
