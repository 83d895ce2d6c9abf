// RFC 7578. The runtimes' own parsers disagree on what clients really send, and all of them ignore charsets.

import { type HttpError, refusal } from '../http/error.js';
import { type Limits, overLimit } from '../http/limits.js';
import { MULTIPART, mediaTypeOf, parameterOf } from '../http/media.js';
import { hasAt, searchFor } from './search.js';
import { readText } from './text.js';

type Bytes = Uint8Array<ArrayBuffer>;

/** RFC 2046 allows 70. Some bound is needed, for the search takes at most 255 bytes. */
const MAX_BOUNDARY = 200;
const UTF8_MARK = '\xef\xbb\xbf';
const SPACE = 0x20;
const TAB = 0x09;
const findBlankLine = searchFor('\r\n\r\n');
/** Browsers leave a backslash unescaped, so only what follows a quote tells whether it closes the value. */
const PARAMETER = /;[ \t]*([\w*-]+)[ \t]*=[ \t]*(?:"(.*?)"|([^"; \t]+))[ \t]*(?=;|$)/sy;

/** Types that are never text. A part of any other type is often a value, such as JSON. */
const BINARY = /^(?:application\/(?:octet-stream|pdf|zip|gzip)|(?:image|audio|video|font)\/[^+]+)$/;

/** A part with a file name or a binary type is a File, and any other is text. Throws the 400 that a bad body deserves. */
export function parseMultipart(bytes: Bytes, contentType: string, limits: Limits): FormData {
  const boundary = parameterOf(contentType, 'boundary');
  if (!boundary || boundary.length > MAX_BOUNDARY) {
    throw refusal(400, `The Content-Type ${MULTIPART} needs a boundary of 1 to ${MAX_BOUNDARY} characters.`);
  }
  const delimiter = `\r\n--${boundary}`;
  const findDelimiter = searchFor(delimiter);
  const charset = parameterOf(contentType, 'charset');
  const form = new FormData();

  // The first delimiter needs no line break before it.
  const start = hasAt(bytes, 0, UTF8_MARK) ? UTF8_MARK.length : 0;
  let at = hasAt(bytes, start, `--${boundary}`) ? start - 2 : found(findDelimiter(bytes, start, bytes.length));
  for (let count = 1; !hasAt(bytes, at + delimiter.length, '--'); count++) {
    if (count > limits.fields) throw overLimit('form', 'fields', limits);
    let from = at + delimiter.length;
    while (bytes[from] === SPACE || bytes[from] === TAB) from++;
    if (!hasAt(bytes, from, '\r\n')) throw malformed();
    at = found(findDelimiter(bytes, from, bytes.length));
    // With the next delimiter's line break, which may end the headers of an empty part.
    const headEnd = found(findBlankLine(bytes, from, at + 2));
    const head = bytes.subarray(from, headEnd);
    const text = readText(head, charset, () => `The name or file name of the part ${quote(nameIn(head))}`);
    append(form, text, bytes.subarray(headEnd + 4, at), charset);
  }
  return form;
}

/** A head that cannot be decoded cannot be parsed either, so this finds its name for the message. */
function nameIn(head: Bytes): string {
  return /[; ]name="?([^";\r]*)/i.exec(new TextDecoder('latin1').decode(head))?.[1] ?? '';
}

function append(form: FormData, head: string, content: Bytes, formCharset: string | undefined): void {
  const lines = head.split('\r\n');
  const header = (name: string): string | undefined => {
    const named = lines.filter(
      (line) => line[name.length] === ':' && line.slice(0, name.length).toLowerCase() === name,
    );
    // Another parser might believe the other one.
    if (named.length > 1) throw refusal(400, `A part of the form has ${name} twice.`);
    return named[0]?.slice(name.length + 1).trim();
  };
  if (!/^(?:7bit|8bit|binary)$/i.test(header('content-transfer-encoding') ?? 'binary')) {
    throw refusal(400, 'A part of the form has a Content-Transfer-Encoding. Send its bytes as they are.');
  }
  const parameters = parseDisposition(header('content-disposition') ?? '');
  const name = parameters?.get('name');
  if (parameters === undefined || name === undefined) {
    throw refusal(400, 'Each part of a form needs a header such as Content-Disposition: form-data; name="title".');
  }
  const type = header('content-type');
  const filename = extendedValue(parameters.get('filename*')) ?? parameters.get('filename');
  const charset = parameterOf(type, 'charset');
  const isFile = filename !== undefined || (type && charset === undefined && BINARY.test(mediaTypeOf(type)));
  // FormData calls a file with no name "blob". An empty one is how Node's fetch sends a file input that was left empty.
  const unnamed = content.length > 0 ? 'blob' : '';
  if (isFile) form.append(name, new File([content], baseName(filename ?? unnamed), { type: type ?? 'text/plain' }));
  else
    form.append(
      name,
      readText(content, charset ?? formCharset, () => `The part ${quote(name)}`),
    );
}

/** A client may send a whole path, and a handler may store the file under its name. */
function baseName(filename: string): string {
  const name = filename.slice(Math.max(filename.lastIndexOf('/'), filename.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}

function quote(name: string): string {
  return `"${name.slice(0, 100)}"`;
}

function parseDisposition(header: string): Map<string, string> | undefined {
  const kind = /^form-data[ \t]*/i.exec(header);
  if (kind === null) return undefined;
  const parameters = new Map<string, string>();
  const end = header.endsWith(';') ? header.length - 1 : header.length;
  for (PARAMETER.lastIndex = kind[0].length; PARAMETER.lastIndex < end; ) {
    const [, name, quoted, bare] = PARAMETER.exec(header) ?? [];
    if (name === undefined || parameters.has(name.toLowerCase())) return undefined;
    parameters.set(name.toLowerCase(), bare ?? unescaped(quoted as string));
  }
  return parameters;
}

/** Browsers write a quote or a line break as a percent escape, and other clients a quote as \". */
function unescaped(quoted: string): string {
  return quoted.replace(/\\"|%22|%0D|%0A/g, (escape) => (escape === '\\"' ? '"' : decodeURIComponent(escape)));
}

/** RFC 8187, which is how .NET and PowerShell send a file's name. */
function extendedValue(value: string | undefined): string | undefined {
  const encoded = /^utf-8'[\w-]*'(.*)$/i.exec(value ?? '')?.[1];
  try {
    return encoded && decodeURIComponent(encoded);
  } catch {
    return undefined;
  }
}

function found(at: number): number {
  if (at < 0) throw malformed();
  return at;
}

function malformed(): HttpError {
  return refusal(400, 'The multipart body is malformed. Check its boundary, and that its lines end in CRLF.');
}
