export { assertRefused, type RefusedOptions } from './assert-refused.js';
export { exampleRequests, exampleValues } from './examples.js';
export { fileWithGuards } from './project.js';
export type { TestRequest } from './request.js';
export { type FilterResult, type FilterSetting, runFilter } from './run-filter.js';
export { send, type TestResult } from './send.js';
