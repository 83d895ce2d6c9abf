const MAX_REMEMBERED = 256;
const MAX_LENGTH = 256;

/** `work` with a small memory, for a pure function of text that most requests repeat. */
export function remembering<T>(work: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as T;
    const result = work(text);
    if (results.size === MAX_REMEMBERED) results.clear();
    if (text.length <= MAX_LENGTH) results.set(text, result);
    return result;
  };
}
