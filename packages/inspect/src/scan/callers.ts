import { Failure } from '../base/failure.js';
import { maskingFor } from '../trace/secrets.js';
import { STRANGER } from './result.js';

export interface Caller {
  readonly name: string;
  readonly headers: Headers;
}

/** The stranger, and then each name of `--as` with all the headers that it was given. */
export function readCallers(given: readonly string[]): Caller[] {
  const callers = new Map([[STRANGER, new Headers()]]);
  for (const [at, text] of given.entries()) {
    const [, name = STRANGER, header = '', value = ''] =
      /^(\p{L}[\p{L}\d_-]*)=\s*([\w-]+)\s*:\s*(\S.*)$/su.exec(text) ?? [];
    // The text is not repeated, for it holds a credential.
    const failure = new Failure(
      `--as number ${at + 1} is not of the form 'member=cookie: sid=…', on one line, with another name than "${STRANGER}".`,
    );
    if (name === STRANGER) throw failure;
    const headers = callers.get(name) ?? new Headers();
    try {
      // As a terminal's UTF-8 would arrive over HTTP.
      headers.append(header, Buffer.from(value).toString('latin1'));
    } catch {
      throw failure;
    }
    callers.set(name, headers);
  }
  return [...callers].map(([name, headers]) => ({ name, headers }));
}

export function maskFor(callers: readonly Caller[]): (text: string) => string {
  const masks = callers.map(
    ({ headers }) => maskingFor({ method: 'GET', target: '/', path: '/', headers }, undefined).mask,
  );
  return (text) => masks.reduce((masked, mask) => mask(masked), text);
}
