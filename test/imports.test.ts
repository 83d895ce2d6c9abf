import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { importsOf, root } from './support/workspace.js';

/**
 * Each package's folders, from the bottom up. A folder may import those of earlier layers, and none of its own layer.
 * "." stands for the files at the top.
 */
const LAYERS: Record<string, string[][]> = {
  core: [['http'], ['api', 'body'], ['host', 'chain', 'crypto'], ['routing', 'client'], ['build'], ['server'], ['.']],
  'adapter-fetch': [['.']],
  'adapter-node-http': [['wire'], ['lifecycle', 'intercept'], ['host'], ['.']],
  auth: [
    ['shared'],
    ['contract', 'idp'],
    ['session', 'passwords', 'tokens'],
    ['filters', 'authenticators'],
    ['login'],
    ['.'],
  ],
  hosts: [['paths'], ['model'], ['express', 'fastify', 'koa', 'hono'], ['nest'], ['scan'], ['.']],
  gateway: [['.'], ['proxy', 'forward-auth']],
  inspect: [
    ['base'],
    ['paths', 'schemas', 'documents'],
    ['hosts'],
    ['audit'],
    ['snapshot', 'openapi', 'trace'],
    ['diff', 'scan'],
    ['page'],
    ['commands'],
    ['.'],
  ],
  testing: [['.'], ['arbitraries', 'conformance']],
  decorators: [['declare'], ['values'], ['inject'], ['translate'], ['.']],
  filters: [
    ['shared'],
    ['.'],
    ['coding', 'concurrency', 'cors', 'etag', 'forwarded', 'idempotency', 'rate-limit', 'sse'],
    ['cache'],
    ['redis'],
  ],
};

const folderOf = (file: string) => (file.includes('/') ? file.split('/')[0] : '.');

// Type imports count: a circle of types is as hard to read as any other.
const ownImportsOf = (name: string) =>
  importsOf(name)
    .filter(({ target }) => target.startsWith('.'))
    .map(({ file, target, isType }) => ({
      from: file,
      to: join(dirname(file), target).replace(/\.js$/, '.ts'),
      isType,
    }));

describe.each(readdirSync(join(root, 'packages')))('%s', (name) => {
  const imports = ownImportsOf(name);

  test('has folders that import in one direction', () => {
    const layerOf = (file: string) => LAYERS[name].findIndex((layer) => layer.includes(folderOf(file)));
    const strays = imports.filter(
      ({ from, to }) => from !== 'index.ts' && folderOf(from) !== folderOf(to) && layerOf(to) >= layerOf(from),
    );

    expect(new Set(imports.flatMap(({ from, to }) => [from, to]).map(folderOf))).toEqual(new Set(LAYERS[name].flat()));
    expect(strays).toEqual([]);
  });

  test('has no file that imports itself, by way of any others', () => {
    const circles: string[] = [];
    const visited = new Set<string>();
    function visit(file: string, path: string[]): void {
      if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
      if (visited.has(file)) return;
      visited.add(file);
      for (const { from, to } of imports) if (from === file) visit(to, [...path, file]);
    }
    for (const { from } of imports) visit(from, []);

    expect(visited.size).toBeGreaterThan(3);
    expect(circles).toEqual([]);
  });
});

describe('in core', () => {
  const imports = ownImportsOf('core');

  test('the server knows of building only the types of its plans', () => {
    const ofBuild = imports.filter(({ from, to }) => dirname(from) === 'server' && dirname(to) === 'build');

    expect(new Set(ofBuild.map(({ to, isType }) => `${to} ${isType}`))).toEqual(new Set(['build/plan.ts true']));
  });

  test('no part of the server imports the exchange', () => {
    expect(imports.filter(({ to }) => to === 'server/exchange.ts').map(({ from }) => from)).toEqual(['app.ts']);
  });
});
