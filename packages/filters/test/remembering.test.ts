import { expect, test, vi } from 'vitest';
import { remembering } from '../src/shared/remembering.js';

test('each text is worked out once, also where the result is undefined', () => {
  const work = vi.fn((text: string) => (text === 'a' ? 1 : undefined));
  expect(['a', 'b', 'a', 'b'].map(remembering(work))).toEqual([1, undefined, 1, undefined]);
  expect(work).toHaveBeenCalledTimes(2);
});

test('neither long texts nor many are kept', () => {
  const work = vi.fn((text: string) => text.length);
  const long = 'x'.repeat(257);
  const texts = [long, long, 'a', ...Array.from({ length: 256 }, (_, n) => `${n}`), 'a'];
  expect(texts.map(remembering(work))).toEqual(texts.map((text) => text.length));
  expect(work).toHaveBeenCalledTimes(texts.length);
});
