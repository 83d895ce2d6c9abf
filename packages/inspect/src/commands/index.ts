import { check } from './check.js';
import type { Command, FileCommand } from './command.js';
import { diff } from './diff.js';
import { explain } from './explain.js';
import { openapi } from './openapi.js';
import { page } from './page.js';
import { routes } from './routes.js';
import { scan } from './scan.js';
import { trace } from './trace.js';

export const COMMANDS: readonly (Command | FileCommand)[] = [routes, explain, trace, check, diff, page, openapi, scan];
