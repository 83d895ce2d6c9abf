// The engine's own readings of HTTP, so that a filter or an adapter reads a message as the engine does.

export { refusal } from './http/error.js';
export { HOP_BY_HOP } from './http/fetched.js';
export { listItems, pairsOf } from './http/headers.js';
export { mayBeForm, mayBeJson, mediaTypeOf, parameterOf } from './http/media.js';
export { SAFE_METHODS } from './http/methods.js';
export { ABSOLUTE_TARGET } from './http/path.js';
export { soundsSecret } from './http/secret-names.js';
export { collect, isWhole } from './http/streams.js';
export { parseWeighted } from './http/weighted.js';
export { looseSpellings } from './host/spellings.js';
export { compileRegex, parseTemplate, type Segment, type Variable } from './routing/template.js';
