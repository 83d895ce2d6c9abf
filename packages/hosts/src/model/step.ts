import type { Params, Stop } from './framework.js';
import type { Place } from './place.js';

/** A request at a place. */
export interface Step {
  readonly place: Place;
  readonly params: Params;
  /** As in `HostMatch`. */
  readonly ambiguous?: readonly string[] | undefined;
}

/** A mounted guard reads the parameters of its own mount, so those join the place's own. */
export function stepAt(place: Place, own: Params, ofGuards: ReadonlyMap<Stop, Params> | undefined): Step {
  if (ofGuards === undefined && !place.lacksParams && place.repeatedParams.length === 0) return { place, params: own };
  const params = { ...own };
  const ambiguous = place.lacksParams ? Object.keys(own) : [...place.repeatedParams];
  for (const guard of place.passed) {
    for (const [name, value] of Object.entries(ofGuards?.get(guard) ?? {})) {
      if (!Object.hasOwn(params, name)) params[name] = value;
      else if (params[name] !== value) ambiguous.push(name);
    }
  }
  return { place, params, ambiguous: ambiguous.length > 0 ? ambiguous : undefined };
}

/** `ofGuards` with those of one more guard. Most have none, and then nothing is made. */
export function withGuardParams(
  ofGuards: Map<Stop, Params> | undefined,
  guard: Stop,
  params: Params,
): Map<Stop, Params> | undefined {
  return Object.keys(params).length === 0 ? ofGuards : (ofGuards ?? new Map<Stop, Params>()).set(guard, params);
}
