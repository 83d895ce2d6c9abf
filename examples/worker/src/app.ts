import { type App, createApp } from '@sluice/core';
import { filters } from './filters.js';

/** It names no path. A route of the host needs a caller with a key, unless its guard says otherwise. */
export const app: App = createApp({ host: true, providers: filters });
