import { HttpError } from '@sluice/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../../src/body/json.js';
import { DEFAULT_LIMITS } from '../../src/http/limits.js';
import { damaged, orRefusal, textOf } from './text.js';

const parse = (text: string, jsonDepth = 128) =>
  orRefusal(() => parseJson(Buffer.from(text), undefined, { ...DEFAULT_LIMITS, jsonDepth }));

const tricky = textOf(['[', ']', '{', '}', '"', '\\', 'a', 'é'], 4);
const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(tricky, fc.constantFrom(null, true, 0, -1.5e30)),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(tricky, tie('value'), { maxKeys: 3 }),
  ),
}));
const texts = fc.tuple(values, fc.constantFrom(0, 2)).map(([value, indent]) => JSON.stringify(value, null, indent));

function depthOf(value: unknown): number {
  return typeof value === 'object' && value !== null ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;
}

test('JSON is refused exactly when it is deeper than the limit', () => {
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 3 }), (text, limit) => {
      const value = JSON.parse(text);

      expect(parse(text, limit)).toEqual(depthOf(value) > limit ? expect.any(HttpError) : value);
    }),
  );
});

test('damaged JSON is read as JSON.parse reads it, or refused with a place inside it', () => {
  fc.assert(
    fc.property(damaged(texts, [',', '"', '\\', ']', '{', ':', '\n', 'x', '0']), (text) => {
      const result = parse(text);
      if (!(result instanceof HttpError)) return void expect(result).toEqual(JSON.parse(text));

      expect(() => JSON.parse(text)).toThrow(SyntaxError);
      const [, line = 1, column = 1] = /line (\d+), column (\d+)/.exec(result.message) ?? [];
      expect(text.split('\n')[Number(line) - 1].length + 1).toBeGreaterThanOrEqual(Number(column));
    }),
  );
});

test('the place of a stray character after valid JSON is exact', () => {
  fc.assert(
    fc.property(texts, (text) => {
      const lines = `[${text}!`.split('\n');

      expect(parse(`[${text}!]`)).toMatchObject({
        detail: `The JSON is broken at line ${lines.length}, column ${lines.at(-1)?.length}.`,
      });
    }),
  );
});

test('"__proto__" is refused at any depth and in any spelling', () => {
  const escape = (letter: string) => `\\u00${letter.charCodeAt(0).toString(16)}`;
  const spellings = fc.tuple(...Array.from('__proto__', (letter) => fc.constantFrom(letter, letter, escape(letter))));
  fc.assert(
    fc.property(spellings, fc.array(fc.boolean()), (letters, inLists) => {
      const text = inLists.reduce(
        (inner, inList) => (inList ? `[1,${inner}]` : `{"a":${inner}}`),
        `{"${letters.join('')}":{}}`,
      );

      expect(parse(text)).toMatchObject({ status: 400, detail: expect.stringContaining('__proto__') });
    }),
  );
});
