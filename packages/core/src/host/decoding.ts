// Astro decodes a path until it stays the same, and may then parse the result as a URL and start again.

const MAY_CHANGE = /%(?:25|0[9AD])/;
const HEX_DIGIT = /^[\da-f]$/i;
/** A URL parser drops tabs and line breaks. */
const DROPPED = new Set(['%09', '%0A', '%0D']);
const NOT_ASCII = /(?:%[89A-F].)+/g;
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** The canonical path that such a host makes of one: "/admin" of "/%2561d%09min". It takes one pass at any depth. */
export function decodedRepeatedly(path: string): string {
  return MAY_CHANGE.test(path) ? path.split('/').map(decodeSegment).join('/') : path;
}

function decodeSegment(segment: string): string {
  if (!MAY_CHANGE.test(segment)) return segment;
  const characters: string[] = [];
  for (let character of segment.match(/%..|./g) ?? []) {
    while (characters.at(-2) === '%25') {
      const decoded = characterOf(characters.at(-1) as string, character);
      if (decoded === undefined) break;
      characters.length -= 2;
      character = decoded;
    }
    if (!DROPPED.has(character)) characters.push(character);
  }
  return characters.join('').replace(NOT_ASCII, asUtf8);
}

/** Undefined if the two are no escape, or one that `decodeURI` keeps, as it does "%2F". */
function characterOf(high: string, low: string): string | undefined {
  if (!HEX_DIGIT.test(high) || !HEX_DIGIT.test(low)) return undefined;
  const sequence = `%${high}${low}`.toUpperCase();
  if (high > '7') return sequence;
  const character = decodeURI(sequence);
  return character === sequence ? undefined : encodeURI(character);
}

/** The router decodes what it is given, so bytes that are no UTF-8 become U+FFFD. */
function asUtf8(escapes: string): string {
  const bytes = Uint8Array.from(escapes.slice(1).split('%'), (digits) => Number.parseInt(digits, 16));
  return encodeURI(UTF8.decode(bytes));
}
