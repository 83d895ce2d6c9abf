import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { nearestFile, pathOf } from './files.js';

export const TYPESCRIPT: RegExp = /\.(?:[cm]?ts|tsx)$/;
const LACKS_METADATA = /no type metadata|TypeInfo not known|Nest can't resolve/;

/**
 * To follow the message for a module that failed, or else empty. Without metadata Nest injects nothing, and the error
 * that follows can be any, so a project's asking for it is reason enough.
 */
export function metadataAdvice(file: string, error?: unknown): string {
  if (!TYPESCRIPT.test(file)) return '';
  const tsconfig = nearestFile('tsconfig.json', dirname(pathOf(file)));
  const isAskedFor =
    tsconfig !== undefined && /^[^/\n]*"emitDecoratorMetadata"\s*:\s*true/m.test(readFileSync(tsconfig, 'utf8'));
  return isAskedFor || (error instanceof Error && LACKS_METADATA.test(error.message))
    ? ' sluice runs TypeScript through tsx, which emits no type metadata: build with tsc, and give sluice the JavaScript.'
    : '';
}
