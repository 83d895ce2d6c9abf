import { dirname } from 'node:path';
import { fieldsOf } from '../base/fields.js';
import { nearestFile, pathOf, readText } from '../base/files.js';

/**
 * Whether the package that a module is in depends on the one that has `guard`. The host's module usually imports the
 * app's, and not the other way, so nothing that the app's module loads could tell of guards.
 */
export async function dependsOnHosts(file: string): Promise<boolean> {
  const manifest = nearestFile('package.json', dirname(pathOf(file)));
  try {
    const text = manifest === undefined ? undefined : await readText(manifest);
    return '@sluice/hosts' in fieldsOf(fieldsOf(JSON.parse(text ?? '{}')).dependencies);
  } catch {
    // Node itself tells of a broken package.json.
    return false;
  }
}
