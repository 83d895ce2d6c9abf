// Many hosts let a request name another method than its own, after the filters have judged the one it came with (R56).

import { refusal } from '../http/error.js';
import { listItems } from '../http/headers.js';
import { MULTIPART, mayBeForm, mayBeJson, mediaTypeOf } from '../http/media.js';
import type { RequestView } from '../api/contexts.js';
import {
  atMostAFew,
  looseText,
  mayName,
  namedIn,
  namedInJson,
  namedInMultipart,
  namedInUrlencoded,
} from './method-fields.js';

type Sent = Pick<RequestView, 'method' | 'headers' | 'body'>;

// CGI and WSGI read any punctuation in a header's name as "-".
const HEADER = /^x[\W_](?:http[\W_]method(?:[\W_]override)?|method[\W_]override)$/;
/** Rack reads a multipart body as urlencoded if it finds no boundary, which cannot happen to this. */
const PLAINLY_MULTIPART =
  /^multipart\/form-data; ?(?:charset=[\w-]+; ?)?boundary=("?)[\w'+.=-]+\1(?:; ?charset=[\w-]+)?$/i;
const CHARSET = /charset\s*=\s*"?([^\s";,]*)/gi;
/** Those in which `looseText` finds ASCII. UTF-7 and EBCDIC are not among them. */
const READABLE =
  /^(?:utf-?(?:8|16|32)|ucs|unicode|(?:us-)?ascii|iso.?8859|latin|windows|cp125|s(?:hift.)?jis|euc|gb|big5|koi8|$)/i;

/** The methods that a request names in the usual headers and in its query. */
export function methodsInHead({ headers, url, keptTarget }: RequestView): string[] {
  const inHeaders = [...headers].flatMap(([name, value]) => (HEADER.test(name) ? listItems(value) : []));
  // A rewrite may have given the filters another query than the host gets, and the host may go by either.
  const sent = keptTarget === undefined ? [] : namedInUrlencoded(keptTarget.replace(/^[^?]*/, ''));
  return [...inHeaders, ...namedInUrlencoded(url.search), ...sent];
}

/** The methods that it names in a form or in JSON. Undefined when the body is neither. */
export function methodsInBody(request: Sent): Promise<string[]> | undefined {
  const type = request.headers.get('content-type') ?? '';
  return mayBeForm(request.method, type) || mayBeJson(type) ? readMethods(request, type) : undefined;
}

async function readMethods({ method, headers, body }: Sent, type: string): Promise<string[]> {
  // The host gets the wire's bytes, and may undo their coding as a readBody hook does.
  const bodies = [...new Set([await body.raw(), await body.bytes()])].map((bytes) => ({
    text: looseText(bytes),
    hasZeros: bytes.includes(0),
  }));
  const texts = new Set(bodies.map(({ text }) => text));
  const charsets = Array.from(type.matchAll(CHARSET), ([, charset = '']) => charset);
  const isCoded = texts.size === 1 && !/^(?:identity)?$/i.test(headers.get('content-encoding') ?? '');
  if (isCoded || charsets.some((charset) => !READABLE.test(charset)))
    throw refusal(415, 'A body can name another method, which has a different policy here. Send it as plain UTF-8.');
  const isForm = mayBeForm(method, type);
  const isMultipart = mediaTypeOf(type).startsWith('multipart/');
  const saysUtf8 = charsets.every((charset) => /^utf-?8$/i.test(charset));
  const isUtf8 = (text: string): boolean => saysUtf8 && !bodies.some((each) => each.hasZeros && each.text === text);
  const methods = [...texts]
    .filter(mayName)
    .flatMap((text) => [
      ...(mayBeJson(type) ? namedInJson(text, isUtf8(text)) : []),
      ...(isForm && !PLAINLY_MULTIPART.test(type) ? namedInUrlencoded(text) : []),
      ...(isForm && /multipart/i.test(type) ? namedInMultipart(text) : []),
    ]);
  // Our own parser refuses the parts that hide their text, as in base64. Of another kind of multipart, it is a 415.
  const mustParse =
    mediaTypeOf(type) === MULTIPART || (isMultipart && [...texts].some((text) => text.includes('_method')));
  return atMostAFew([...new Set(mustParse ? [...methods, ...namedIn(await body.form())] : methods)]);
}
