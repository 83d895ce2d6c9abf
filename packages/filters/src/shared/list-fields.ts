import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

type Json = Readonly<Record<string, unknown>>;

/** With these, a library gives up only on the part that JSON Schema cannot say, such as a date. */
const LENIENT = new Map<string, Json>([
  ['zod', { unrepresentable: 'any' }],
  ['valibot', { errorMode: 'ignore' }],
  ['arktype', { fallback: ({ base }: { base: unknown }) => base }],
]);

/** The fields of an object that take a list and no lone value, by its Standard JSON Schema. None if it offers none. */
export function listFieldsOf(standard: StandardSchemaV1.Props): Set<string> {
  const root = jsonSchemaOf(standard);
  const [lists, others] = [new Set<string>(), new Set<string>()];
  for (const { properties } of leavesOf(root, root)) {
    for (const [name, field] of Object.entries(jsonOf(properties))) {
      const types = leavesOf(jsonOf(field), root).flatMap(({ type }) => [type].flat());
      const isList = types.includes('array') && types.every((type) => type === 'array' || type === 'null');
      (isList ? lists : others).add(name);
    }
  }
  return new Set([...lists].filter((name) => !others.has(name)));
}

function jsonSchemaOf(standard: StandardSchemaV1.Props): Json {
  const { jsonSchema } = standard as Partial<StandardJSONSchemaV1.Props>;
  try {
    return jsonOf(jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LENIENT.get(standard.vendor) }));
  } catch {
    // The request then keeps the 400 that it has.
    return {};
  }
}

/** What a schema comes down to, through its references, unions and intersections. */
function leavesOf(schema: Json, root: Json): Json[] {
  const found = new Set([schema]);
  const leaves: Json[] = [];
  for (const each of found) {
    const referred = typeof each.$ref === 'string' ? [targetOf(each.$ref, root)] : [];
    const inner = [...referred, ...[each.anyOf, each.oneOf, each.allOf].filter(Array.isArray).flat()];
    if (inner.length === 0 || each.type !== undefined) leaves.push(each);
    for (const branch of inner) found.add(jsonOf(branch));
  }
  return leaves;
}

function targetOf(reference: string, root: Json): Json {
  const names = reference.split('/').slice(1);
  return names.reduce((outer, name) => jsonOf(outer[name.replaceAll('~1', '/').replaceAll('~0', '~')]), root);
}

function jsonOf(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}
