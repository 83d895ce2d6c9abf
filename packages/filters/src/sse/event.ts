/** One server-sent event. */
export interface ServerEvent {
  /** A string is sent as it is, line breaks included; anything else as JSON. Without it, no listener is called. */
  readonly data?: unknown;
  /** The name that the page listens for. Default: "message". */
  readonly event?: string;
  /** A browser that reconnects sends the last one as Last-Event-ID. */
  readonly id?: string | number;
  /** How long a browser waits before it reconnects. */
  readonly retryMs?: number;
}

const LINE_BREAK = /\r\n?|\n/g;

export function format(given: ServerEvent | string): string {
  const { data, event, id, retryMs }: ServerEvent = typeof given === 'string' ? { data: given } : given;
  let lines = '';
  if (event !== undefined) lines += field('event', event);
  if (id !== undefined) lines += field('id', id);
  if (retryMs !== undefined) lines += field('retry', Math.round(retryMs));
  if (data !== undefined)
    lines += `data: ${typeof data === 'string' ? data.replace(LINE_BREAK, '\ndata: ') : toJson(data)}\n`;
  if (lines === '') throw new TypeError('This event has nothing to send. Wrap a value as { data: value }.');
  return `${lines}\n`;
}

/** It has no line break. */
function toJson(data: unknown): string {
  const json = JSON.stringify(data) as string | undefined;
  if (json === undefined) throw new TypeError(`An event's data of type ${typeof data} cannot be written as JSON.`);
  return json;
}

function field(name: string, value: string | number): string {
  const text = String(value);
  // A line break would start a field of the writer's choosing.
  if (/[\r\n]/.test(text)) throw new TypeError(`An event's "${name}" cannot hold a line break.`);
  return `${name}: ${text}\n`;
}
