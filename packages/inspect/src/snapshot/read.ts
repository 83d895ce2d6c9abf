import { parseTemplate } from '@sluice/core/http';
import { is, type OptionRule } from '@sluice/core/options';
import { FORMAT, type Snapshot, VERSION } from './format.js';
import { type Damaged, readStored } from './stored-file.js';

const text: OptionRule = { wanted: 'a string', test: (value) => typeof value === 'string' };
const optional = (rule: OptionRule): OptionRule => ({
  ...rule,
  test: (value) => value === undefined || rule.test(value),
});
const names = is.listOf(text);

function brokenField(value: unknown, fields: Record<string, OptionRule>): string | undefined {
  return Object.entries(fields).find(([name, { test }]) => !test((value as Record<string, unknown>)[name]))?.[0];
}

const objectOf = (fields: Record<string, OptionRule>): OptionRule => ({
  wanted: 'an object',
  test: (value) => is.object.test(value) && brokenField(value, fields) === undefined,
});
const recordOf = (rule: OptionRule): OptionRule => ({
  wanted: 'an object',
  test: (value) => is.object.test(value) && Object.values(value as object).every((each) => rule.test(each)),
});
const template: OptionRule = {
  wanted: 'a template',
  test(value) {
    try {
      return parseTemplate(value as string) !== undefined;
    } catch {
      return false;
    }
  },
};

const hooks = recordOf(names);
const BINDING = { name: text, value: optional(text), from: text, level: is.integer(0) };
const CHAIN = { answeredBy: text, guards: names, bindings: is.listOf(objectOf(BINDING)), hooks };
const ROUTE = { method: text, path: template, consumes: names, produces: names, ...CHAIN, after: optional(names) };
const VERSION_1 = {
  version: is.oneOf(1),
  routes: is.listOf(objectOf(ROUTE)),
  areas: is.listOf(objectOf({ path: template, bindings: names, filters: names })),
  unmatched: hooks,
  mappers: names,
};

const limits = recordOf(is.either(is.integer(0), is.oneOf('any')));
const filters = recordOf(
  objectOf({
    effect: optional(is.oneOf('restricts', 'opens', 'neutral')),
    reportOnly: optional(is.oneOf(true)),
    settings: optional(is.object),
    code: optional(recordOf(text)),
  }),
);
const access = objectOf({
  admits: is.oneOf('anyone', 'signed-in', 'nobody'),
  roles: optional(is.listOf(names)),
  scopes: optional(is.listOf(names)),
  checks: optional(names),
  guards: optional(names),
});
const CHAIN_2 = {
  ...CHAIN,
  access,
  bindings: is.listOf(objectOf({ ...BINDING, code: optional(text), calls: optional(names), usedBy: optional(names) })),
  filters: optional(filters),
  limits: optional(limits),
};
const hostChains = optional(is.listOf(objectOf({ ...CHAIN_2, through: text, behind: optional(text) })));
const LATER_VERSIONS = {
  ...VERSION_1,
  version: is.oneOf(2, 3),
  limits,
  filters,
  routes: is.listOf(objectOf({ ...ROUTE, ...CHAIN_2 })),
  hostRoutes: optional(
    is.listOf(
      objectOf({
        method: text,
        path: text,
        variant: optional(text),
        after: optional(names),
        access: is.listOf(access),
        chains: hostChains,
      }),
    ),
  ),
};

export function readSnapshot(file: string): Promise<Snapshot | Damaged | 'missing'> {
  return readStored<Snapshot>(file, {
    format: FORMAT,
    version: VERSION,
    noun: 'snapshot',
    command: 'diff',
    brokenField: (value) => brokenField(value, value.version === 1 ? VERSION_1 : LATER_VERSIONS),
  });
}
