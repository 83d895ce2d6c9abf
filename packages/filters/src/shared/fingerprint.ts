/**
 * The length and a 64-bit hash, the same on every runtime, and for ASCII the same as text and as bytes. It is no defence
 * against someone who crafts collisions. Unlike SHA-256 it never needs a promise, and on short input it is faster.
 */
export function fingerprint(data: string | Uint8Array): string {
  const { length } = data;
  let low = 0x243f6a88;
  let high = 0x13198a2e;
  for (let at = 0; at < length; at += 2) {
    const word = typeof data === 'string' ? twoCharacters(data, at) : twoBytes(data, at);
    // Each step is reversible, so two inputs that differ in one word never collide.
    low = Math.imul(low ^ word, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul((high << 13) | (high >>> 19), 0x85ebca77) + low;
    high |= 0;
  }
  return `${length.toString(36)}-${letters(low)}${letters(high)}`;
}

function twoCharacters(text: string, at: number): number {
  return text.charCodeAt(at) | (at + 1 < text.length ? text.charCodeAt(at + 1) << 16 : 0);
}

function twoBytes(bytes: Uint8Array, at: number): number {
  return (bytes[at] as number) | (at + 1 < bytes.length ? (bytes[at + 1] as number) << 16 : 0);
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

// Number's own toString takes a slow path for values past 31 bits.
function letters(bits: number): string {
  const letter = (shift: number): number => ALPHABET.charCodeAt((bits >>> shift) & 63);
  return String.fromCharCode(letter(0), letter(6), letter(12), letter(18), letter(24), letter(30));
}
