// The findings of `sluice check` that have been agreed to. People commit this file, and every later release must open it.

import type { Accepted } from '../audit/findings.js';
import { distinct, fieldsOf } from '../base/fields.js';
import { write } from '../base/files.js';
import { toJson } from '../base/lines.js';
import { type FileKind, readStored, usable } from './stored-file.js';

interface Stored {
  readonly accepted: readonly Accepted[];
}

const KIND: FileKind = {
  format: 'sluice-check',
  version: 1,
  noun: 'baseline',
  command: 'check',
  brokenField: ({ version, accepted }) =>
    version !== 1 ? 'version' : Array.isArray(accepted) && accepted.every(isAccepted) ? undefined : 'accepted',
};

function isAccepted(value: unknown): boolean {
  const { finding, name } = fieldsOf(value);
  return typeof finding === 'string' && typeof name === 'string';
}

const keyOf = ({ finding, name }: Accepted): string => JSON.stringify([name, finding]);

/** A baseline's entries, and which of them have been needed. */
export class Baseline {
  readonly #keys: ReadonlySet<string>;
  readonly #unused: Map<string, Accepted>;

  constructor(accepted: readonly Accepted[] = []) {
    this.#unused = new Map(accepted.map((each) => [keyOf(each), each]));
    this.#keys = new Set(this.#unused.keys());
  }

  get unused(): Accepted[] {
    return [...this.#unused.values()];
  }

  acceptsAll(findings: readonly Accepted[]): boolean {
    const keys = findings.map(keyOf);
    for (const key of keys) this.#unused.delete(key);
    return keys.every((key) => this.#keys.has(key));
  }
}

export async function readBaseline(file: string): Promise<Baseline> {
  return new Baseline(usable<Stored>(await readStored<Stored>(file, KIND), file, KIND.noun).accepted);
}

/** Sorted, so that moving a route in the source changes nothing. */
export async function writeBaseline(file: string, findings: readonly Accepted[]): Promise<void> {
  // It throws for a file of another kind.
  await readStored(file, KIND);
  const accepted = distinct(findings).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  await write(file, toJson({ format: KIND.format, version: KIND.version, accepted }));
}
