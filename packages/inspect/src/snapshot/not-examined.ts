import type { Audit } from '../audit/audit.js';
import { COARSE_ODDS, hasFunctionWithoutSource } from '../audit/fingerprint.js';
import { fileOf } from '../audit/function-internals.js';
import { MAX_DEPTH, MAX_MEMBERS } from '../audit/held-functions.js';
import { pathOfScript, shortPath } from '../base/files.js';
import { listText } from '../base/words.js';
import type { Coarsened } from './coarse.js';
import { chainsIn } from './format.js';
import { holdsRedacted, holdsSchema, NOT_CONVERTED } from './settings.js';
import { usersOf } from './snapshot.js';

/** What can change without changing the snapshot. */
export function notInSnapshot({ policy, rows }: Audit, { snapshot, functions }: Coarsened): string[] {
  const chains = chainsIn(snapshot);
  const running = [...policy.routes, ...rows.flatMap((row) => row.hostRoute?.through.map(({ chain }) => chain) ?? [])];
  const filters = [snapshot, ...chains].flatMap((each) => Object.entries(each.filters ?? {}));
  const stored = filters.map(([name, filter]) => ({ name, filter, json: JSON.stringify(filter) }));
  const those = (fits: (each: (typeof stored)[number]) => boolean): string[] =>
    stored.filter(fits).map(({ name }) => name);
  const unreadBindings = running.flatMap((route) =>
    (route.info?.bindings ?? [])
      .filter(
        ({ value }, index) =>
          value !== undefined && typeof value !== 'function' && route.bindings[index]?.value === undefined,
      )
      .filter(({ binding }) => usersOf(binding, route) === undefined)
      .map(({ binding }) => binding.name),
  );
  const boundChecks = chains.flatMap(({ bindings }) =>
    bindings.filter(({ code }) => hasFunctionWithoutSource(JSON.stringify(code ?? ''))),
  );
  const about = (names: readonly string[], sentence: (list: string) => string): string[] =>
    names.length === 0 ? [] : [sentence(listText([...new Set(names)].sort()))];
  return [
    'secrets, handlers, the data that a function reads, and what is called by the functions of filters and packages',
    ...about(
      chains.flatMap(({ bindings }) => bindings.filter(({ calls }) => calls).map(({ name }) => name)),
      (list) =>
        `what the functions of ${list} reach only through an argument, a global, a Map, a Set, a promise, a Proxy, a bound function, an arrow's this, import(), ` +
        'a require() inside a function, ' +
        `an object of a package, or a table past ${MAX_DEPTH} levels or ${MAX_MEMBERS.toLocaleString('en')} entries`,
    ),
    ...about(
      functions.map(fileOf).map((file) => (file === undefined ? 'no file' : shortPath(pathOfScript(file)))),
      (list) =>
        `1 in ${COARSE_ODDS} edits of only the texts and numbers of a function in ${list}. ` +
        'Git does not hold that code, so the snapshot tells little of it',
    ),
    ...about(
      those(({ filter }) => filter.code !== undefined),
      (list) => `the settings of ${list}. A filter states them with describePolicy`,
    ),
    ...about(unreadBindings, (list) => `the values of ${list}. A binding states them with describe`),
    ...about(
      [...those(({ json }) => hasFunctionWithoutSource(json)), ...boundChecks.map(({ name }) => name)],
      (list) => `the source of a bound or built-in function in ${list}`,
    ),
    ...about(
      those(({ json }) => json.includes(NOT_CONVERTED)),
      (list) => `a schema of ${list}, which offers no Standard JSON Schema`,
    ),
    ...about(
      those(({ filter }) => holdsSchema(filter.settings)),
      (list) => `defaults, refinements and transforms in the schemas of ${list}`,
    ),
    ...about(
      those(({ filter }) => holdsRedacted(filter.settings)),
      (list) => `values that may be secrets in the schemas of ${list}`,
    ),
  ];
}
