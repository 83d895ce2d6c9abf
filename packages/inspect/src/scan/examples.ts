// The requests that stand for a target.

import type { HostPath } from '@sluice/hosts/paths';
import type { Target } from '@sluice/hosts/scan';
import { exampleValues } from '@sluice/testing';
import { pathsOfShape } from '../paths/examples.js';

const ANY_METHOD = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
/** No route is likely to have it. One of a Sluice app would really run. */
const BELOW_MOUNT = 'sluice-example';
const VARIABLE = /\{[^:{}]+(?::((?:[^{}]|\{[^{}]*\})*))?\}/g;

export function methodsOf({ method, part }: Target): string[] {
  if (method === 'USE') return part.kind === 'files' ? ['GET'] : ['GET', 'POST'];
  return method === '*' ? ANY_METHOD : [method];
}

/** Paths that the host's own matcher gives to one reading of the target's pattern. */
export function pathsFor({ method, takes }: Target, reading: HostPath): string[] {
  const fitting = (paths: string[]): string[] => [...new Set(paths)].filter((path) => takes?.(path) ?? true);
  if (reading.unlisted !== undefined) return fitting(fromRegex(reading.path));
  const plain = pathsOfShape(reading.shape);
  // A shape has no slash at its end, which a strict router asks for.
  const slashed = plain.map((path) => path.replace(/\/?$/, '/'));
  if (method === 'USE') return fitting([...slashed.map((path) => path + BELOW_MOUNT), ...plain]);
  for (const paths of reading.path.endsWith('/') ? [slashed, plain] : [plain])
    if (fitting(paths).length > 0) return fitting(paths);
  return fitting(fromTemplate(reading.template ?? '')).concat(fitting(fromRegex(reading.path)));
}

function fromTemplate(template: string): string[] {
  return [encodeURI(template.replace(VARIABLE, (_, regex?: string) => exampleValues(regex)[0] ?? 'x'))];
}

/** A regex is listed as `/source/flags`, after the prefix of its router. So each slash may be where it starts. */
function fromRegex(pattern: string): string[] {
  const sources = [...pattern.matchAll(/\//g)].flatMap(({ index }) => {
    const [prefix, rest] = [pattern.slice(0, index).replace(/:\w+/g, '1'), pattern.slice(index)];
    const source = /^\/\^?(.*?)\$?\/[a-z]*$/.exec(rest)?.[1];
    return source === undefined ? [] : [{ prefix, source }];
  });
  // In Express 4 a text may hold the syntax of a regex too.
  const asText = { prefix: '', source: pattern.replace(/:\w+(\()?/g, (_, open) => open ?? '1').replaceAll('*', 'x') };
  const inBraces = { prefix: '', source: pattern.replace(/:\w+\{(.+?)\}(?=\/|$)/g, '($1)').replace(/:\w+/g, '1') };
  return [...sources, asText, inBraces].flatMap(({ prefix, source }) =>
    exampleValues(source).map((value) =>
      encodeURI(prefix + value.replace(/^\/?/, '/')).replace(/[?#]/g, encodeURIComponent),
    ),
  );
}
