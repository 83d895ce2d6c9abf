// Each shortcut that is taken for speed, held to the result of the long way.

import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HeaderList } from '../src/http/headers.js';
import { DEFAULT_LIMITS } from '../src/http/limits.js';
import { parseTarget } from '../src/http/path.js';
import { collect } from '../src/http/streams.js';
import { Router } from '../src/routing/router.js';
import { parseTemplate } from '../src/routing/template.js';

test('text is counted in UTF-8 on a runtime that has no Buffer', () => {
  const texts = ['', 'plain', 'plain\n', 'é', '€5', 'a😀', '\ud83d'];
  const program = `
    delete globalThis.Buffer;
    const { byteLength } = await import('${new URL('../dist/http/streams.js', import.meta.url).href}');
    process.stdout.write(${JSON.stringify(texts)}.map(byteLength).join());`;
  const counted = execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' });
  expect(counted).toBe(texts.map((text) => Buffer.byteLength(text)).join());
});

test('short and long header values are held to one rule', () => {
  for (let code = 0; code <= 0x100; code++) {
    const isLegal = code === 9 || (code >= 0x20 && code !== 0x7f && code <= 0xff);
    for (const start of ['', 'a'.repeat(15), 'a'.repeat(40)]) {
      const set = () => new HeaderList([]).set('x', start + String.fromCharCode(code));
      if (isLegal) expect(set).not.toThrow();
      else expect(set).toThrow(TypeError);
    }
  }
});

test('an origin is not mistaken for the one before it', () => {
  const authority = fc.constantFrom('a.test', 'a.test:81', 'a.test.evil', 'a.tes', 'b.test');
  const parts = fc.tuple(fc.constantFrom('http', 'https'), authority, fc.constantFrom('', '/', '/x', '?q'));
  fc.assert(
    fc.property(fc.array(parts), (urls) => {
      for (const [scheme, host, rest] of urls) {
        const { pathname, search } = new URL(`${scheme}://${host}${rest}`);
        expect(parseTarget(`${scheme}://${host}${rest}`, DEFAULT_LIMITS)).toEqual({
          path: pathname,
          search,
          authority: host,
        });
      }
    }),
  );
});

test('a body is collected whole, into a buffer of its own size, whatever length was announced', async () => {
  const piece = fc.tuple(fc.uint8Array({ maxLength: 3 }), fc.boolean());
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 3 }), fc.nat(4), async (pieces, announced) => {
      async function* chunks() {
        for (const [bytes, isPooled] of pieces) yield isPooled ? Buffer.from(bytes) : bytes;
      }
      const body = await collect(chunks(), announced);
      expect(new Uint8Array(body.buffer)).toEqual(new Uint8Array(pieces.flatMap(([bytes]) => [...bytes])));
    }),
  );
});

test('a match is called unambiguous only if no reading of its path, with any method, is stricter', () => {
  const joined = (part, last) =>
    fc.tuple(fc.array(part, { maxLength: 1 }), last).map(([first, end]) => `/${[...first, end].join('/')}`);
  const template = joined(
    fc.constantFrom('a', 'A', '{x}'),
    fc.constantFrom('a', 'A', 'b', '{y}', '{y}.b', '{y:.+}', '{y:.*}'),
  );
  const text = fc.constantFrom('a', 'A', 'b', 'c', 'a.b', 'a;b', 'a%2Fb', 'a/a', '');
  const routable = ([method, path, level]) => ({
    method,
    path,
    level,
    template: parseTemplate(path),
    passesOn: true,
    consumes: [],
    produces: [],
    hasPolicyBeyond: (other) => level > other.level,
    restrictsBeyond: (other) => level > other.level,
  });
  const route = fc.tuple(fc.constantFrom('GET', 'POST'), template, fc.nat(1)).map(routable);
  const areas = fc.subarray([{ template: parseTemplate('/a'), fallback: routable(['*', '/a/{rest:.*}', 1]) }]);
  const root = { template: parseTemplate('/'), fallback: routable(['*', '/{rest:.*}', 0]) };
  const paths = fc.array(joined(text, text), { minLength: 12, maxLength: 12 });
  let unambiguous = 0;
  const property = fc.property(fc.array(route, { maxLength: 3 }), areas, paths, (routes, inner, asked) => {
    const router = new Router(routes, [root, ...inner], true);
    for (const path of router.duplicates.length > 0 ? [] : asked) {
      const siblings = router.peek('GET', path);
      if (!routes.includes(siblings[0]) || !router.hostReadings.isUnambiguous(path, siblings[0], siblings)) continue;
      unambiguous++;
      for (const method of [undefined, 'GET'])
        expect(router.hostReadings.findsStricter(method, [path], siblings[0], siblings)).toBe(false);
    }
  });
  const emptyTail = [routable(['GET', '/a/{y:.*}', 0]), routable(['POST', '/a', 1])];
  fc.assert(property, { numRuns: 5000, examples: [[emptyTail, [], ['/a/b', '/a']]] });
  expect(unambiguous).toBeGreaterThan(1000);
});
