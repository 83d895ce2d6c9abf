import { isDeepStrictEqual } from 'node:util';
import { functionNameIn, withoutFingerprints } from '../audit/fingerprint.js';
import { isJsonObject, type Json, type JsonObject, SCHEMA } from '../snapshot/settings.js';
import { added, changed, changeText, type Direction, type Finding, removed, without } from './change.js';

interface Part extends JsonObject {
  readonly name: string;
}

/** What more and less of a setting mean. */
const MEANINGS: Readonly<Record<string, { readonly more: Direction; readonly less: Direction }>> = {
  allows: { more: 'wider', less: 'narrower' },
  requires: { more: 'narrower', less: 'wider' },
  trusts: { more: 'wider', less: 'unknown' },
};
const LONGEST_VALUE = 120;

/** `name` says which setting it is, such as "cors.origins". */
export function compareSettings(
  name: string,
  was: Json | undefined,
  is: Json | undefined,
  inSchema = false,
): Finding[] {
  if (isDeepStrictEqual(was, is)) return [];
  if (!isJsonObject(was) || !isJsonObject(is)) return [valueChange(name, was, is, 'unknown')];
  const keys = [...new Set([...Object.keys(was), ...Object.keys(is)])];
  const [only = ''] = keys.length === 1 && !inSchema ? keys : [];
  if (only === SCHEMA) return compareSettings(name, was[only], is[only], true);
  if (Object.hasOwn(MEANINGS, only)) return compareAmounts(name, only, was[only], is[only]);
  const [parts, newParts] = [was[only], is[only]];
  if (only === 'firstOf' && areParts(parts) && areParts(newParts)) return compareParts(name, parts, newParts);
  return keys.flatMap((key) => compareSettings(`${name}.${key}`, own(was, key), own(is, key), inSchema));
}

function own(object: JsonObject, key: string): Json | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

function compareAmounts(name: string, key: string, was: Json | undefined, is: Json | undefined): Finding[] {
  const { more, less } = MEANINGS[key] as (typeof MEANINGS)[string];
  if (Array.isArray(was) && Array.isArray(is)) {
    const [lost, gained] = [without<Json>(was, is, JSON.stringify), without<Json>(is, was, JSON.stringify)];
    const texts = (items: readonly Json[]): string => items.map(valueText).join(', ');
    if (gained.length === 0) return lost.length === 0 ? [] : [removed(`lost ${texts(lost)} from ${name}`, less)];
    if (lost.length === 0) return [added(`gained ${texts(gained)} in ${name}`, more)];
    // What a new requirement or a new function lets through may be more or less than before.
    const direction = key === 'requires' || [...lost, ...gained].every(functionNameIn) ? 'unknown' : more;
    return [changed(`${changeText(texts(lost), texts(gained))} in ${name}`, direction)];
  }
  const isOrdered =
    was === 'any' || is === 'any' || (typeof was === typeof is && ['number', 'boolean'].includes(typeof is));
  const isMore = is === 'any' || (was !== 'any' && Number(is) > Number(was));
  return [
    valueChange(name, was, is, isOrdered && was !== undefined && is !== undefined ? (isMore ? more : less) : 'unknown'),
  ];
}

function areParts(value: Json | undefined): value is readonly Part[] {
  return Array.isArray(value) && value.every((part) => isJsonObject(part) && typeof part.name === 'string');
}

/** The first part that answers decides, so a request that one no longer answers is left to the next. */
function compareParts(name: string, before: readonly Part[], after: readonly Part[]): Finding[] {
  const successors = new Map<Part, Part>();
  for (const isSame of [isDeepStrictEqual, (a: Part, b: Part) => a.name === b.name]) {
    for (const was of before.filter((part) => !successors.has(part))) {
      const is = after.find((part) => ![...successors.values()].includes(part) && isSame(was, part));
      if (is !== undefined) successors.set(was, is);
    }
  }
  const kept = before.flatMap((was) => successors.get(was) ?? []);
  const isReordered = after.filter((part) => kept.includes(part)).some((part, index) => part !== kept[index]);
  return [
    ...after.filter((part) => !kept.includes(part)).map((part) => added(`gained ${part.name} in ${name}`, 'wider')),
    ...before
      .filter((part) => !successors.has(part))
      .map((part) => removed(`lost ${part.name} from ${name}, which no longer refuses wrong credentials`, 'unknown')),
    ...(isReordered
      ? [changed(`changed the order of ${name} to ${after.map((part) => part.name).join(', ')}`, 'unknown')]
      : []),
    ...[...successors].flatMap(([was, is]) => {
      const hasLaterOfSameName = after.slice(after.indexOf(is) + 1).some((later) => later.name === is.name);
      return compareSettings(`${name}.${is.name}`, was.policy, is.policy).map((finding) =>
        hasLaterOfSameName && finding.direction === 'narrower'
          ? { ...finding, direction: 'unknown' as const }
          : finding,
      );
    }),
  ];
}

function valueChange(name: string, was: Json | undefined, is: Json | undefined, direction: Direction): Finding {
  const isEdited = functionNameIn(is) !== undefined && valueText(was) === valueText(is);
  return changed(
    isEdited ? `changed the code of ${name}` : `changed ${name} from ${valueText(was)} to ${valueText(is)}`,
    direction,
  );
}

function valueText(value: Json | undefined): string {
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return 'none';
  if (Array.isArray(value) && value.length === 1) return valueText(value[0]);
  const isBare = value === 'any' || functionNameIn(value) !== undefined;
  const text = withoutFingerprints(isBare ? (value as string) : JSON.stringify(value));
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
