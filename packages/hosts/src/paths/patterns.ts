// Reads hosts' route patterns. What is not understood is taken to match everything from there on, and says so.

import { parse, type Token } from 'path-to-regexp';
import { decoded, ONE, REST, type Shape, type ShapeStep, stepOf } from './shape.js';
import type { HostPath } from './host-path.js';

/** Text, with its slashes; a variable within a segment; or what may span segments. */
type Piece = string | { readonly regex: string | undefined; readonly name?: string | undefined } | Wildcard;

interface Wildcard {
  readonly wildcard: 'may be empty' | 'not empty' | 'not understood';
  readonly name?: string | undefined;
}

/** What matches a variable or a wildcard, or else one character. A variable's groups are `regex`, `modifier` and the `lead` that is as optional as it is. */
const GRAMMARS = {
  // Also that of @koa/router before version 13.
  express4: /(?<lead>\/?\.?):\w+(?:\((?<regex>(?:\\.|[^\\()])+)\))?(?<modifier>[?*+])?|\*|\\?./gs,
  fastify: /::|:[^(/.?-]+(?:\((?<regex>(?:\\.|[^\\()])+)\))?(?<modifier>\?)?|\*|./gs,
  hono: /:[^{}/?]+(?:\{(?<regex>.+?)\}(?=\??(?:\/|$)))?(?<modifier>\?)?|\*|./gs,
  openapi: /\{[^{}/]+?(?<modifier>[+*])?\}|\*|./gs,
};
const SYNTAX = {
  express4: /^(?:[()[\]{}?+^$|]|\\\w)$/,
  fastify: /^[()]$/,
  hono: /^[{}]$/,
  openapi: /^[{}]$/,
};
/** Each optional part doubles the ways to read a pattern. */
const MOST_OPTIONAL = 8;
const MAY_SPAN_SEGMENTS = /(?<!\\)\.|\/|\\[DSWux]|\[\^|[ -.]-[^\]]/;

/** Whose syntax a pattern is in. Koa's routers have that of Express. */
export type Dialect = 'express4' | 'express5' | 'fastify' | 'hono' | 'openapi';

/**
 * Each way to read a pattern: one with an optional part has two.
 *
 * @example
 * readPattern('/books{/:id}', 'express5');
 */
export function readPattern(pattern: unknown, dialect: Dialect): HostPath[] {
  if (Array.isArray(pattern)) return pattern.flatMap((each) => readPattern(each, dialect));
  if (typeof pattern !== 'string') return [{ path: String(pattern), shape: [REST], unlisted: 'a regex' }];
  const readings = dialect === 'express5' ? readExpress5(pattern) : readPieces(pattern, dialect);
  return readings.map((pieces) => ({ path: pattern, ...shapeOfPieces(pieces), template: templateOf(pieces) }));
}

function readExpress5(pattern: string): Piece[][] {
  const readingsOf = (tokens: readonly Token[]): Piece[][] =>
    combined(
      tokens.map((token): Piece[][] => {
        if (token.type === 'group') return [...readingsOf(token.tokens), []];
        return [
          [
            token.type === 'text'
              ? token.value
              : token.type === 'param'
                ? { regex: undefined, name: token.name }
                : { wildcard: 'not empty', name: token.name },
          ],
        ];
      }),
    );
  try {
    return readingsOf(parse(pattern).tokens);
  } catch {
    // An older Koa router, whose syntax this version of the library refuses.
    return readPieces(pattern, 'express4');
  }
}

function readPieces(pattern: string, dialect: Exclude<Dialect, 'express5'>): Piece[][] {
  const tokens = [...pattern.matchAll(GRAMMARS[dialect])];
  // Express 4 puts the text into a regex as it is, where a bar frees all that follows from the start of the path.
  if (dialect === 'express4' && tokens.some(([text]) => text === '|')) return [[{ wildcard: 'not understood' }]];
  return combined(
    tokens.map(({ 0: text, groups: { lead = '', regex, modifier } = {} }): Piece[][] => {
      if (text === '*') return [[{ wildcard: 'may be empty' }]];
      if (SYNTAX[dialect].test(text)) return [[{ wildcard: 'not understood' }]];
      if (text === '::' || text.length === 1 || text.startsWith('\\')) return [[text.slice(-1)]];
      const spans = modifier === '*' || modifier === '+' || maySpanSegments(regex);
      const name = /\w+/.exec(text)?.[0];
      const variable: Piece = spans
        ? { wildcard: 'may be empty', name }
        : { regex: regex?.replace(/^\^|(?<!\\)\$$/g, ''), name };
      return modifier === '?' ? [[lead, variable], []] : [[lead, variable]];
    }),
  );
}

function maySpanSegments(regex: string | undefined): boolean {
  return regex !== undefined && MAY_SPAN_SEGMENTS.test(regex.replace(/\[\^\\?\/[^\]]*\]/g, ''));
}

function combined(choices: readonly Piece[][][]): Piece[][] {
  let readings: Piece[][] = [[]];
  for (const options of choices) {
    const allowed: Piece[][] =
      readings.length * options.length > 2 ** MOST_OPTIONAL ? [[{ wildcard: 'not understood' }]] : options;
    readings = readings.flatMap((start) => allowed.map((pieces) => [...start, ...pieces]));
  }
  return readings;
}

/** With no slash at its end, so that it can follow another. */
function templateOf(pieces: readonly Piece[]): string | undefined {
  let template = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') template += piece.replace(/[{}]/g, encodeURIComponent);
    else if ('regex' in piece) template += `{${piece.name}${piece.regex === undefined ? '' : `:${piece.regex}`}}`;
    else if (piece.wildcard === 'not understood') return undefined;
    else template += `{${piece.name ?? 'rest'}:${piece.wildcard === 'not empty' ? '.+' : '.*'}}`;
  }
  return template.replace(/^\/?/, '/').replace(/\/$/, '');
}

function shapeOfPieces(pieces: readonly Piece[]): Omit<HostPath, 'path'> {
  const shape: ShapeStep[] = [];
  let parts: Exclude<Piece, Wildcard>[] = [];
  const endSegment = (): void => {
    if (parts.length > 0) shape.push(stepOf(joinedText(parts)));
    parts = [];
  };
  for (const piece of pieces.flatMap((each): Piece[] =>
    typeof each === 'string' ? each.split(/(\/)/).filter(Boolean) : [each],
  )) {
    if (piece === '/') endSegment();
    else if (typeof piece === 'string' || 'regex' in piece) parts.push(piece);
    else return withWildcard(shape, joinedText(parts), piece);
  }
  endSegment();
  return { shape };
}

function withWildcard(
  before: Shape,
  parts: readonly Exclude<Piece, Wildcard>[],
  { wildcard }: Wildcard,
): Omit<HostPath, 'path'> {
  if (wildcard === 'not understood') {
    // It may even make the slash before it optional, and so change the segment before.
    return {
      shape: [...(parts.length > 0 ? before : before.slice(0, -1)), REST],
      unlisted: 'a pattern that sluice cannot read',
    };
  }
  if (parts.length > 0) return { shape: [...before, stepOf([...parts, { regex: '.*' }]), REST] };
  return { shape: wildcard === 'not empty' ? [...before, ONE, REST] : [...before, REST] };
}

/** Runs of text as one string each, decoded as the router decodes a request's. */
function joinedText(parts: readonly Exclude<Piece, Wildcard>[]): Exclude<Piece, Wildcard>[] {
  const joined: Exclude<Piece, Wildcard>[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  return joined.map((part) => (typeof part === 'string' ? decoded(part) : part));
}
