// From a Standard Schema to JSON Schema, by the schema's own library.

import type { Schema } from '@sluice/core';
import { inOneLine } from '../base/failure.js';
import type { Fields } from '../base/fields.js';

/** What a schema takes, or what it gives. */
export type Side = 'input' | 'output';

export interface Converted {
  /** Undefined if nothing of it could be converted. */
  readonly json?: Fields;
  /** Continues a sentence that names the schema. */
  readonly problem?: string;
}

type Converter = Record<Side, (options: { target: string; libraryOptions?: object }) => unknown>;

/** What JSON makes of a Date in a response. In a request it stays a string, which a schema for a Date refuses. */
const DATE_TIME = { type: 'string', format: 'date-time' };

type ZodSchema = { _zod: { def: { type: string } } };
const ZOD_ONLY = ['bigint', 'symbol', 'undefined', 'void', 'nan', 'custom', 'function', 'transform', 'map', 'set'];

/** A library's options. If `isLenient`, it gives up only on the part that JSON Schema cannot say, and else it throws. */
type Options = (writesDates: boolean, isLenient: boolean) => object;

const OPTIONS = new Map<string, Options>([
  [
    'zod',
    (writesDates, isLenient) => {
      const otherwise = isLenient ? 'any' : 'throw';
      const withDates = ({ zodSchema }: { zodSchema: ZodSchema }): unknown =>
        zodSchema._zod.def.type === 'date' ? DATE_TIME : otherwise;
      // Early versions of Zod 4 take a function for "any".
      const override = ({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: object }): void => {
        const { type } = zodSchema._zod.def;
        if (type === 'date') Object.assign(jsonSchema, DATE_TIME);
        else if (!isLenient && ZOD_ONLY.includes(type) && Object.keys(jsonSchema).length === 0)
          throw new Error(`JSON Schema cannot say Zod's "${type}".`);
      };
      return writesDates ? { unrepresentable: withDates, override } : { unrepresentable: otherwise };
    },
  ],
  [
    'valibot',
    (writesDates, isLenient) => ({
      ...(isLenient && { errorMode: 'ignore' }),
      ...(writesDates && {
        overrideSchema: ({ valibotSchema }: { valibotSchema: { type: string } }) =>
          valibotSchema.type === 'date' ? DATE_TIME : undefined,
      }),
    }),
  ],
  [
    'arktype',
    (writesDates, isLenient) => ({
      fallback({ code, base }: { code: string; base: object }): object {
        if (writesDates && code === 'date') return { ...base, ...DATE_TIME };
        if (isLenient) return base;
        // ArkType would drop it in silence.
        throw new Error(`JSON Schema cannot say ArkType's "${code}".`);
      },
    }),
  ],
]);

export function convert(schema: Schema, side: Side): Converted {
  const { vendor, jsonSchema } = schema['~standard'] as { vendor: string; jsonSchema?: Converter };
  if (jsonSchema === undefined) {
    const fix = vendor === 'valibot' ? ' Wrap it in toStandardJsonSchema, from @valibot/to-json-schema.' : '';
    return { problem: `is left out: this schema of ${vendor} offers no Standard JSON Schema.${fix}` };
  }
  const run = (isLenient: boolean): Fields => {
    const libraryOptions = OPTIONS.get(vendor)?.(side === 'output', isLenient);
    return JSON.parse(JSON.stringify(jsonSchema[side]({ target: 'draft-2020-12', libraryOptions })));
  };
  try {
    return { json: run(false) };
  } catch (error) {
    const why = inOneLine(error instanceof Error ? error.message : error);
    try {
      return { json: run(true), problem: `is converted only in part: ${why}` };
    } catch {
      return { problem: `is left out: ${why}` };
    }
  }
}
