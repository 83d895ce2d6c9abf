import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchFor } from '../../src/body/search.js';
import { collect } from '../../src/http/streams.js';
import { textOf } from './text.js';

test('a search of bytes finds what a search of text finds', () => {
  const pieces = ['\r\n', '\r', '-', 'a', '\xe9'];
  fc.assert(
    fc.property(textOf(pieces, 3), textOf(pieces, 60), fc.nat(20), fc.nat(80), (wanted, text, from, length) => {
      fc.pre(wanted !== '');
      const end = Math.min(from + length, text.length);

      expect(searchFor(wanted)(Buffer.from(text, 'latin1'), from, end)).toBe(text.slice(0, end).indexOf(wanted, from));
    }),
  );
});

test('collect gives the bytes of any chunks in a buffer of their size, whatever was announced', async () => {
  const chunks = fc.array(fc.tuple(fc.uint8Array(), fc.integer({ min: 0, max: 40 })), { maxLength: 150, size: 'max' });
  await fc.assert(
    fc.asyncProperty(chunks, fc.nat(150), fc.constantFrom(undefined, 0, 1, -1), async (drawn, count, error) => {
      // Now and then one shares its buffer.
      const given = drawn.slice(0, count).map(([bytes, odds]) => (odds === 0 ? bytes.subarray(1) : bytes));
      const whole = new Uint8Array(Buffer.concat(given));

      const bytes = await collect(given, error === undefined ? undefined : whole.length + error);

      expect([bytes, bytes.buffer.byteLength]).toEqual([whole, whole.length]);
    }),
  );
});

test('with no length announced, a source may fill one buffer again and again', async () => {
  function* refilled() {
    const buffer = new Uint8Array(2);
    for (const byte of [1, 2]) yield buffer.fill(byte);
  }

  expect([...(await collect(refilled()))]).toEqual([1, 1, 2, 2]);
});
