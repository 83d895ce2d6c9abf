import { type Fields, fieldsOf, listOf } from '../base/fields.js';
import type { Schemas } from './schemas.js';

/** For a route that names none: what a client would best send, or what the engine writes such an entity as. */
export function usualMediaTypes(schema: Fields, schemas: Schemas, isForm = false): string[] {
  const isBinary = ({ format }: Fields): boolean => format === 'binary';
  const fields = branchesOf([schema], schemas).flatMap(({ properties }) => Object.values(fieldsOf(properties)));
  const values = branchesOf(fields, schemas);
  const items = values.flatMap((value) => [value.items, ...listOf(value.prefixItems)]);
  if (values.some(isBinary) || branchesOf(items, schemas).some(isBinary)) return ['multipart/form-data'];
  if (isForm) return ['application/x-www-form-urlencoded', 'multipart/form-data'];
  const whole = schemas.resolved(schema);
  if (isBinary(whole)) return ['application/octet-stream'];
  return [whole.type === 'string' ? 'text/plain' : 'application/json'];
}

/** These schemas, and all that they refer to or are a union or an intersection of. */
function branchesOf(given: readonly unknown[], schemas: Schemas): Fields[] {
  const found = new Set(given.map(fieldsOf));
  for (const schema of found) {
    found.add(schemas.resolved(schema));
    for (const branch of [schema.anyOf, schema.oneOf, schema.allOf].flatMap(listOf)) found.add(fieldsOf(branch));
  }
  return [...found];
}
