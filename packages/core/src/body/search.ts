/** Where the wanted bytes first lie wholly between `from` and `end`, or -1. */
type Search = (bytes: Uint8Array, from: number, end: number) => number;

/**
 * Horspool's search for up to 255 bytes, given as Latin-1. It looks at about one byte in each length of `wanted`. A long
 * `wanted` must not repeat its first byte: then no input takes more than linear time.
 */
export function searchFor(wanted: string): Search {
  const last = wanted.length - 1;
  const skips = new Uint8Array(256).fill(last + 1);
  for (let at = 0; at < last; at++) skips[wanted.charCodeAt(at)] = last - at;
  return (bytes, from, end) => {
    for (let at = from + last; at < end; at += skips[bytes[at] as number] as number)
      if (hasAt(bytes, at - last, wanted)) return at - last;
    return -1;
  };
}

export function hasAt(bytes: Uint8Array, from: number, wanted: string): boolean {
  for (let at = 0; at < wanted.length; at++) if (bytes[from + at] !== wanted.charCodeAt(at)) return false;
  return true;
}
