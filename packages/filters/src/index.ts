export { type AccessLogEntry, type AccessLogger, type AccessLogOptions, accessLog } from './access-log.js';
export { type AstroPathsOptions, astroPaths } from './astro.js';
export { type CompressOptions, compress } from './coding/compress.js';
export { decompress } from './coding/decompress.js';
export { type ConcurrencyLimitOptions, concurrencyLimit } from './concurrency/concurrency-limit.js';
export { noConcurrencyLimit } from './concurrency/exemption.js';
export { cors, corsPolicy } from './cors/cors.js';
export type { CorsOptions } from './cors/policy.js';
export { type EtagOptions, etag } from './etag/etag.js';
export { checkPreconditions, type ResourceVersion } from './etag/preconditions.js';
export { type ForwardedOptions, forwarded } from './forwarded/forwarded.js';
export { type HealthOptions, health } from './health.js';
export { type IdempotencyOptions, idempotency } from './idempotency/idempotency.js';
export type { IdempotencyStore } from './idempotency/store.js';
export { type MethodOverrideOptions, methodOverride } from './method-override.js';
export { type NextJsPathsOptions, nextJsPaths } from './next-js.js';
export { type NuxtPathsOptions, nuxtPaths } from './nuxt.js';
export { type Quota, rateLimited } from './rate-limit/quota.js';
export { type RateLimitOptions, rateLimit } from './rate-limit/rate-limit.js';
export type { Charge, RateLimitStore, Reservation } from './rate-limit/store.js';
export { RequestId, type RequestIdOptions, requestId } from './request-id.js';
export { type ResponseHeaderValues, responseHeaders } from './response-headers.js';
export { type RewriteOptions, rewrite } from './rewrite.js';
export type { RewriteRule } from './shared/rewriters.js';
export { type SecureHeadersOptions, secureHeaders } from './secure-headers.js';
export { type ServerTimingOptions, serverTiming, Timings } from './server-timing.js';
export { healthProbe } from './shared/health-probe.js';
export { type SseChannel, type SseChannelOptions, sseChannel } from './sse/channel.js';
export type { ServerEvent } from './sse/event.js';
export { type SseOptions, sse } from './sse/sse.js';
export { type TimeoutOptions, timeLimit, timeout } from './timeout.js';
export {
  type Schemas,
  type Validated,
  type Validator,
  validate,
} from './validate.js';
