// `?tag=a` may be a text or a list of one. Only the schema can say which.

import { andThen, type MaybePromise } from '@sluice/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { listFieldsOf } from './list-fields.js';

type Fields = Readonly<Record<string, unknown>>;
type Result = StandardSchemaV1.Result<unknown>;

/**
 * Validates the fields as they came, since the schema may split a text itself. Where it refuses a lone value and its
 * JSON Schema takes only a list, it is asked again with a list of one.
 */
export function listAwareValidator(standard: StandardSchemaV1.Props): (fields: Fields) => MaybePromise<Result> {
  let lists: ReadonlySet<string> | undefined;
  const isList = (name: string): boolean => (lists ??= listFieldsOf(standard)).has(name);

  // A schema may stop at its first issue, so this repeats. It ends, for no field is made a list twice.
  const validate = (fields: Fields): MaybePromise<Result> =>
    andThen(standard.validate(fields), (result) => {
      if (result.issues === undefined) return result;
      const lone = result.issues
        .flatMap((issue) => refusedField(issue, standard.vendor) ?? [])
        .filter((name) => Object.hasOwn(fields, name) && !Array.isArray(fields[name]) && isList(name));
      if (lone.length === 0) return result;
      return validate({ ...fields, ...Object.fromEntries(lone.map((name) => [name, [fields[name]]])) });
    });
  return validate;
}

/** The field whose value as a whole the issue is about. */
function refusedField(issue: StandardSchemaV1.Issue, vendor: string): string | undefined {
  // Zod describes `preprocess` by what follows it. A list that was split and is too long must not pass unsplit.
  const { code } = issue as { code?: unknown };
  if (vendor === 'zod' && code !== 'invalid_type' && code !== 'invalid_union') return undefined;
  const step = issue.path?.length === 1 ? issue.path[0] : undefined;
  const name = typeof step === 'object' ? step.key : step;
  return typeof name === 'string' ? name : undefined;
}
