export type { Framework, Front, Host, Role, Stop, StopMatch } from './model/framework.js';
export { waitWithCallback, waitWithPromise } from './model/gates.js';
export type { GuardedHost } from './model/guarded-host.js';
export { exampleFor, type ListedRoute } from './model/listing.js';
export { type Passage, passageOf } from './model/passage.js';
export { withHostHeaders } from './model/refusal-headers.js';
export { addFramework, findHost } from './model/registry.js';
export { type Guard, guardOf, type Rule, withoutSluice, withRules } from './model/rules.js';
export type { Step } from './model/step.js';
