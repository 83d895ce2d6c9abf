// How a request comes to be matched by the host's own router.

import type { GuardedHost, Passage } from '@sluice/hosts';
import { passageOf } from '@sluice/hosts';
import type { Workload } from '../lifecycle/workload.js';
import type { AnyRequest } from '../wire/messages.js';

type Marked = Record<symbol, true | undefined>;

/** The framework that a request is on its way to. */
export interface Routing {
  readonly guarded: GuardedHost;
  /** Whether nothing else can take the request first, as socket.io's listener does. */
  readonly isOnlyTaker: boolean;
}

export function hasSeen(workload: Workload, request: object): boolean {
  return (request as Marked)[workload.seen] === true;
}

/** A host tells only one app of its routes, so a second runs its chain in front of the host. */
export function passageFor(workload: Workload, request: AnyRequest, routing: Routing | undefined): Passage | undefined {
  (request as unknown as Marked)[workload.seen] = true;
  return passageOf(request) === undefined ? routing?.guarded.passage() : undefined;
}
