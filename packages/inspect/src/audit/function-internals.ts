// What only V8 knows of a function: its place, the variables around it, and its owner's private fields.
// The session is in this process, with no port.

import { type Runtime, Session } from 'node:inspector';
import type { Site } from '@sluice/hosts/scan';

interface Properties {
  readonly result?: readonly Runtime.PropertyDescriptor[];
  readonly privateProperties?: readonly { readonly name: string; readonly value?: Runtime.RemoteObject }[];
  readonly internalProperties?: readonly Runtime.InternalPropertyDescriptor[];
}

/** A session deals in ids, so values pass to it and back through this global. */
const SLOT = Symbol.for('sluice.inspected');
const IN_SLOT = `globalThis[Symbol.for('${SLOT.description}')]`;

interface Script {
  /** A URL or a path. Empty for code that was made from a string. */
  readonly url: string;
  readonly isModule: boolean;
}

interface Place {
  readonly scriptId: string;
  readonly lineNumber: number;
  readonly columnNumber: number;
}

const scripts = new Map<string, Script>();
let session: Session | undefined;

/** With forward slashes. Undefined for a bound or built-in function. */
export function fileOf(given: object): string | undefined {
  return siteIn(propertiesOf(remoteOf(given)))?.file.replaceAll('\\', '/');
}

/** Where a function is written, or the one that it is bound to. */
export function siteOf(given: object): Site | undefined {
  for (let remote = remoteOf(given); ; ) {
    const properties = propertiesOf(remote);
    remote = internalIn(properties, '[[TargetFunction]]');
    if (remote === undefined) return siteIn(properties);
  }
}

export function loadedScripts(): Script[] {
  // Each start tells of all scripts.
  for (const method of ['Debugger.enable', 'Debugger.disable']) post(method);
  return [...scripts.values()];
}

function siteIn(properties: Properties): Site | undefined {
  const at = internalIn(properties, '[[FunctionLocation]]')?.value as Place | undefined;
  if (at === undefined) return undefined;
  if (!scripts.has(at.scriptId)) loadedScripts();
  if (!scripts.has(at.scriptId)) scripts.set(at.scriptId, { url: '', isModule: false });
  const file = scripts.get(at.scriptId)?.url;
  return file ? { file, line: at.lineNumber + 1, column: at.columnNumber + 1 } : undefined;
}

/** The objects and functions that these names stand for, where a function was written. Globals are left out. */
export function variablesOf(given: object, names: ReadonlySet<string>): Map<string, unknown> {
  const found = new Map<string, unknown>();
  const scopes = internalIn(propertiesOf(remoteOf(given)), '[[Scopes]]');
  for (const { value: scope } of propertiesOf(scopes).result ?? []) {
    if (found.size === names.size || scope?.description === 'Global') break;
    for (const { name, value } of propertiesOf(scope).result ?? [])
      if (names.has(name) && !found.has(name)) found.set(name, valueOf(value));
  }
  return found;
}

/** The objects and functions in its private fields, by names such as "#repo". */
export function privateFieldsOf(given: object): Map<string, unknown> {
  const { privateProperties = [] } = propertiesOf(remoteOf(given));
  return new Map(privateProperties.map(({ name, value }) => [name, valueOf(value)]));
}

function internalIn({ internalProperties }: Properties, wanted: string): Runtime.RemoteObject | undefined {
  return internalProperties?.find(({ name }) => name === wanted)?.value;
}

function remoteOf(given: object): Runtime.RemoteObject | undefined {
  Reflect.set(globalThis, SLOT, given);
  return post<Runtime.EvaluateReturnType>('Runtime.evaluate', { expression: IN_SLOT })?.result;
}

function propertiesOf(remote: Runtime.RemoteObject | undefined): Properties {
  const objectId = remote?.objectId;
  return (objectId && post<Properties>('Runtime.getProperties', { objectId, ownProperties: true })) || {};
}

function valueOf(remote: Runtime.RemoteObject | undefined): unknown {
  if (remote?.objectId === undefined) return undefined;
  Reflect.deleteProperty(globalThis, SLOT);
  post('Runtime.callFunctionOn', {
    objectId: remote.objectId,
    functionDeclaration: `function () { ${IN_SLOT} = this; }`,
  });
  return Reflect.get(globalThis, SLOT);
}

/** Within one thread the answer comes at once. */
function post<T>(method: string, params: object = {}): T | undefined {
  if (session === undefined) {
    session = new Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params: { scriptId, url, isModule = false } }) =>
      scripts.set(scriptId, { url, isModule }),
    );
  }
  let answer: unknown;
  session.post(method, params, (_, result) => (answer = result));
  return answer as T | undefined;
}
