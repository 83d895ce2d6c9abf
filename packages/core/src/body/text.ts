import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { refusal } from '../http/error.js';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/**
 * Bytes as text, by their byte order mark or else by `charset`, as in browsers. Throws the 415 of an unknown charset, or
 * the 400 of bytes that are not in it, which the standard's own algorithm would garble in silence.
 */
export function readText(bytes: Uint8Array, charset: string | undefined, subject = () => 'The body'): string {
  // The standard takes the mark of UTF-32, which PowerShell can write, for that of UTF-16.
  if (bytes[0] === 0xff && bytes[1] === 0xfe && bytes[2] === 0 && bytes[3] === 0)
    throw unsupported(subject(), 'utf-32');
  const encoding = encodingOf(bytes, charset);
  try {
    if (encoding === 'utf-8') return utf8.decode(bytes);
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Some Node releases read windows-1252 as Latin-1, losing "€" and curly quotes, unless asked to stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    const name = encoding.slice(0, 40);
    throw error instanceof RangeError ? unsupported(subject(), name) : notValid(subject(), name);
  }
}

export function encodingOf(bytes: Uint8Array, charset: string | undefined): string {
  return getBOMEncoding(bytes) ?? (charset?.toLowerCase() || 'utf-8');
}

export function notValid(subject: string, charset: string): Error {
  return refusal(400, `${subject} is not valid ${charset}. Name its charset in the Content-Type.`);
}

function unsupported(subject: string, charset: string): Error {
  return refusal(415, `${subject} has the charset "${charset}", which is not supported. Send UTF-8.`);
}
