import type { ServerResponse } from 'node:http';
import { type Key, key } from '@sluice/core';

/** What a filter of this package wants done to the response just before the host runs, as if by its first middleware. */
export const BeforeHost: Key<((response: ServerResponse) => void) | undefined> = key('before the host');
