import type { RequestView } from '@sluice/core';
import { soundsSecret } from '@sluice/core/http';
import { remembering } from './remembering.js';
import { hideInnerSecrets, lastName, REDACTED } from './secrets.js';
import { secretSegments } from './secret-params.js';

const MAX_VALUE_LENGTH = 1024;
const MAX_FIELDS = 100;

/** Makes what a client sent fit to be logged. */
export interface Redactor {
  /** The request's path, or one that it had earlier. */
  path(request: RequestView, path?: string): string;
  fields(fields: Iterable<readonly [name: string, value: string]>): Record<string, string>;
}

export function redactor(moreSecrets: readonly string[], shownParams: readonly string[]): Redactor {
  const secrets = new Set(moreSecrets.map((name) => name.toLowerCase()));
  const isSecret = (name: string): boolean => soundsSecret(name) || secrets.has(name.toLowerCase());
  const shown = (text: string): string => hideInnerSecrets(clip(text), isSecret);
  const fieldNamed = remembering((given) => ({
    name: shown(given),
    isHidden: isSecret(given) || isSecret(lastName(given)),
  }));
  const secretsOf = secretSegments((name) => isSecret(name) && !shownParams.includes(name));
  return {
    path(request, path = request.path) {
      const hidden = secretsOf(request);
      if (hidden.length === 0) return shown(path);
      return shown(path.replace(/[^/]+/g, (segment) => (hidden.includes(segment) ? REDACTED : segment)));
    },
    fields(fields) {
      const logged = new Map<string, string>();
      for (const [given, value] of [...fields].slice(0, MAX_FIELDS)) {
        const { name, isHidden } = fieldNamed(given);
        const earlier = logged.get(name);
        const text = isHidden ? REDACTED : shown(withoutUrlSecrets(value));
        logged.set(name, earlier === undefined || text === REDACTED ? text : clip(`${earlier}, ${text}`));
      }
      return Object.fromEntries(logged);
    },
  };
}

function clip(text: string): string {
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}

/** A Referer or a return address may carry a token in its own query, or a password before its host. */
function withoutUrlSecrets(value: string): string {
  if (!/^(?:[a-z][\w+.-]*:\/)?\//i.test(value)) return value;
  return value.replace(/[?#].*/s, '').replace(/^([^/]*\/\/)[^/]*@/, '$1');
}
