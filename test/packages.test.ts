import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { entryPoints, importsOf, root } from './support/workspace.js';

const manifestOf = (folder: string) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const packages = readdirSync(join(root, 'packages')).map((name) => ({
  name,
  manifest: manifestOf(`packages/${name}`),
}));

/** TypeScript 5 reads no `exports` under "module": "commonjs", which is what a NestJS project has. */
const typesBySubpath = (exports: Record<string, { types: string }>) =>
  Object.fromEntries(Object.entries(exports).map(([subpath, { types }]) => [subpath.slice(2), [types]]));

const BUILT_ON = {
  core: [],
  'adapter-fetch': ['@sluice/hosts', '@sluice/core'],
  'adapter-node-http': ['@sluice/hosts', '@sluice/core'],
  gateway: ['@sluice/adapter-node-http', '@sluice/core'],
  inspect: ['@sluice/hosts', '@sluice/core', '@sluice/testing'],
};

describe.each(packages)('$name', ({ name, manifest }) => {
  const imports = importsOf(name);

  test('imports its own files, its dependencies and only the siblings that it is built on', () => {
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    const strays = imports.filter(({ file, target }) => {
      if (target.startsWith('.')) return join(dirname(file), target).startsWith('..');
      return !isBuiltin(target) && !declared.some((each) => target === each || target.startsWith(`${each}/`));
    });
    expect(imports.length).toBeGreaterThan(3);
    expect(strays).toEqual([]);
    expect(declared.filter((each) => each.startsWith('@sluice/'))).toEqual(BUILT_ON[name] ?? ['@sluice/core']);
  });

  test('has each entry point where a resolver that ignores `exports` looks', () => {
    const { '.': main, ...subpaths } = manifest.exports;
    expect([manifest.main, manifest.types]).toEqual([main?.default, main?.types]);
    expect(manifest.typesVersions?.['*'] ?? {}).toEqual(typesBySubpath(subpaths));
  });

  test('has a README, and the metadata that a registry shows', () => {
    expect(existsSync(join(root, 'packages', name, 'README.md'))).toBe(true);
    expect(manifest).toMatchObject({ engines: { node: '>=20' }, sideEffects: expect.anything(), license: 'MIT' });
    expect(manifest).toMatchObject({ description: expect.any(String), keywords: expect.arrayContaining(['sluice']) });
  });
});

test('the packages and the changelog are at one version', () => {
  const { version } = manifestOf('.');
  expect(packages.map(({ manifest }) => manifest.version)).toEqual(packages.map(() => version));
  expect(/^## (?!Unreleased)(.*)/m.exec(readFileSync(join(root, 'CHANGELOG.md'), 'utf8'))?.[1]).toBe(version);
});

test.each(['core', 'adapter-fetch'])('%s imports nothing of Node', (name) => {
  // The types in crypto/ are erased, and no public declaration names them.
  const loaded = importsOf(name).filter(({ file, isType }) => !(isType && file.startsWith('crypto/')));
  expect(loaded.filter(({ target }) => isBuiltin(target))).toEqual([]);
});

test('the root package, which a git install gets, has every entry point and dependency', () => {
  const { exports, dependencies } = manifestOf('.');
  const expected = entryPoints().map(({ specifier, types }) => {
    const built = `./dist/${relative(join(root, 'packages'), types).replace('/dist/', '/')}`;
    return [specifier.replace('@sluice', '.'), { types: built, default: built.replace('.d.ts', '.js') }];
  });
  expect(exports).toEqual(Object.fromEntries(expected));
  const all = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  expect(dependencies).toEqual(Object.fromEntries(all.filter(([name]) => !name.startsWith('@sluice/'))));
});

test('the root package has each entry point where a resolver that ignores `exports` looks', () => {
  const { exports, typesVersions } = manifestOf('.');
  expect(typesVersions['*']).toMatchObject(typesBySubpath(exports));
  expect(Object.keys(typesVersions['*']).sort()).toEqual(
    entryPoints()
      .map(({ specifier }) => specifier.replace('@sluice/', ''))
      .sort(),
  );
});

test.each(['.', 'bench', 'integration', 'tools'])('the lock file of %s names no host', (folder) => {
  const lock = readFileSync(join(root, folder, 'pnpm-lock.yaml'), 'utf8');
  expect(lock.match(/(?:tarball|registry): \S+/g)).toBeNull();
});
