import { randomUUID } from 'node:crypto';
import { Failure } from '../base/failure.js';
import { mapLeaves } from './values.js';

/** A string or a number. Strings are matched too, so that the digits in them are passed over. */
export const JSON_TOKEN: RegExp = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

// The check for repeated keys takes quadratic time, and a second entry for a path replaces the first for every reader.
const YAML_INPUT = { uniqueKeys: false, merge: true, logLevel: 'error' } as const;

const isJsonName = (file: string): boolean => /\.json$/i.test(file);

export async function parseDocument(file: string, text: string): Promise<unknown> {
  const isJson = isJsonName(file);
  try {
    return isJson ? JSON.parse(text) : (await import('yaml')).parse(text, YAML_INPUT);
  } catch (error) {
    // A parser's message quotes the file, which may be the wrong one and hold secrets.
    const line = (error as { linePos?: { line: number }[] }).linePos?.[0]?.line;
    throw new Failure(
      `${file} is no OpenAPI document: it is not valid ${isJson ? 'JSON' : 'YAML'}${line ? ` at line ${line}` : ''}.`,
    );
  }
}

/** For parts that may be written again: an integer that JavaScript would round, as an int64's bound, is a bigint. */
export async function parseExactly(file: string, text: string): Promise<unknown> {
  const parsed = await parseDocument(file, text);
  if (!/\d{16}/.test(text)) return parsed;
  if (!isJsonName(file)) {
    const { parseDocument: parseNodes, visit } = await import('yaml');
    const nodes = parseNodes(text, { ...YAML_INPUT, intAsBigInt: true });
    visit(nodes, {
      Scalar(_, node) {
        if (typeof node.value === 'bigint' && Number.isSafeInteger(Number(node.value))) node.value = Number(node.value);
      },
    });
    return nodes.toJS();
  }
  const mark = randomUUID();
  const marked = text.replace(JSON_TOKEN, (token) => (/^-?\d{16,}$/.test(token) ? `"${mark}${token}"` : token));
  return mapLeaves(JSON.parse(marked), (leaf) =>
    typeof leaf === 'string' && leaf.startsWith(mark) ? BigInt(leaf.slice(mark.length)) : leaf,
  );
}
