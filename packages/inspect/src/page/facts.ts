// What the page says of one route. Its panel shows these words, and the search finds them.

import type { Row } from '../audit/audit.js';
import {
  bindingText,
  guardText,
  hostText,
  mediaText,
  notEnforcedText,
  ownName,
  placeText,
  reportOnlyText,
} from '../audit/words.js';

export interface Facts {
  readonly guard: string;
  readonly bindings: readonly {
    readonly name: string;
    /** Such as "from area /admin". */
    readonly origin: string;
    readonly notEnforced: string | undefined;
  }[];
  readonly notes: readonly string[];
}

export function factsOf(row: Row): Facts {
  const notEnforced = notEnforcedText(row);
  return {
    guard: guardText(row),
    bindings: row.bindings.map((each, index) => ({
      name: bindingText(each),
      origin: `from ${placeText(each.from)}`,
      notEnforced: notEnforced[index],
    })),
    notes: [ownName(row), hostText(row), mediaText(row), reportOnlyText(row)].filter(Boolean),
  };
}
