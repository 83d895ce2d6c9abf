// An import would find the copy of a framework that lies next to this package, if any. These find the program's own.

import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const asked = new Set<string>();

/**
 * Gives `use` a `require` for the file that called `callee`, for the program's main file, and for its working directory,
 * each once. It may throw where its package is not there, as in a bundle.
 */
export function inProgram(
  callee: (...args: never[]) => unknown,
  name: string,
  use: (require: NodeJS.Require) => void,
): void {
  for (const file of [callerOf(callee), process.argv[1], 'package.json']) {
    if (!file || asked.has(`${name} ${file}`)) continue;
    asked.add(`${name} ${file}`);
    try {
      use(createRequire(file.startsWith('file:') ? file : resolve(file)));
    } catch {
      // The next may have it.
    }
  }
}

function callerOf(callee: (...args: never[]) => unknown): string | null | undefined {
  const format = Reflect.get(Error, 'prepareStackTrace');
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = (_, sites) => sites;
  try {
    Error.captureStackTrace(holder, callee);
    return holder.stack?.[0]?.getFileName?.();
  } finally {
    Error.prepareStackTrace = format;
  }
}
