// A NestJS project has "module": "commonjs" and no moduleResolution, with which TypeScript 5 reads no `exports`.

import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { entryPoints, root } from '../../test/support/workspace.js';

const NEST = { module: 'commonjs', target: 'ES2021', strict: true, noEmit: true };

/** Secrets come from the environment as they are, and the types are real ones and not `any`. */
const PROGRAM = `
import { apiKey, bearer, forwardIdentity, session } from '@sluice/auth';
const key = process.env.KEY;
bearer({ key, issuer: 'a', audience: 'b' });
bearer({ key: [key, key], issuer: false, audience: false });
forwardIdentity({ jwt: { key, issuer: 'a', audience: 'b' } });
session({ secret: [key, key] });
apiKey({ keys: new Map([[key, { name: 'ada' }]]) });
// @ts-expect-error
bearer({ key: 1, issuer: 'a', audience: 'b' });
// @ts-expect-error
bearer({ issuer: false, audience: false });
`;

test.each(['@sluice', 'sluice'])('TypeScript 5 finds every entry point of %s', { timeout: 120_000 }, (scope) => {
  const project = mkdtempSync(join(tmpdir(), 'sluice-commonjs-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  const home = join(project, 'node_modules', scope);
  mkdirSync(join(home, 'dist'), { recursive: true });
  if (scope === 'sluice') cpSync(join(root, 'package.json'), join(home, 'package.json'));
  for (const folder of readdirSync(join(root, 'packages'))) {
    const source = join(root, 'packages', folder);
    if (scope === 'sluice') symlinkSync(join(source, 'dist'), join(home, 'dist', folder));
    else symlinkSync(source, join(home, folder));
  }
  const imports = entryPoints().map(({ specifier }, at) => `export * as entry${at} from '${specifier}';\n`);
  const main = join(project, 'main.ts');
  writeFileSync(main, (imports.join('') + PROGRAM).replaceAll('@sluice', scope));

  const typeRoots = [join(root, 'integration/node_modules/@types')];
  const { options } = ts.convertCompilerOptionsFromJson({ ...NEST, types: ['node'], typeRoots }, project);
  const program = ts.createProgram([main], options);
  // Our declarations are checked too, for under skipLibCheck an import of theirs that is not found becomes `any`.
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/.pnpm/'));
  const errors = ours
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  expect(ts.versionMajorMinor).toMatch(/^5\./);
  expect(errors).toEqual([]);
});
