export { createApp } from './app.js';
export { attachment } from './http/attachment.js';
export { type CookieOptions, setCookie } from './http/cookies.js';
export { asOutage, HttpError, type HttpErrorOptions } from './http/error.js';
export type { HeaderMap, HeadersInput, IncomingHeaders } from './http/headers.js';
export type { Limits } from './http/limits.js';
export { type ByteStream, type Payload, withSameLength } from './http/streams.js';
export { ValidationError, type ValidationIssue } from './http/validation-error.js';
export type { HostMatch, HostRoutes, HostRules, RouteInHost } from './api/host-routes.js';
export type { HostRequest, HostRouter, Incoming, Outgoing } from './api/adapter.js';
export { HostContext, HostNotReached, HostRoute } from './api/host-keys.js';
export type { App, AppOptions, Step } from './api/app.js';
export { type Binding, type BindingValue, type Bound, binding } from './api/binding.js';
export { includingUpgrades, opaqueParams } from './api/engine-bindings.js';
export type {
  HandlerContext,
  Outcome,
  PreMatchContext,
  Repeater,
  RequestBody,
  RequestContext,
  RequestView,
  ResponseContext,
  RouteInfo,
  WouldRefuse,
} from './api/contexts.js';
export type {
  AppDescription,
  AreaDescription,
  BindingDescription,
  CarriedBinding,
  ChainDescription,
  FilterDescription,
  FilterReason,
  RouteDescription,
  SkippedFilter,
} from './api/description.js';
export { type Documentation, documented } from './api/documented.js';
export { configure, type Dependency, type Filter, type HookName, Priorities } from './api/filter.js';
export type { HostResponse } from './api/host-response.js';
export { toPrincipal } from './api/identity.js';
export { type Key, key, Principal } from './api/key.js';
export type { Callers, Contract, Input, Policy, Schema } from './api/policy.js';
export { ConfigError, type Problem } from './api/problems.js';
export { andThen, isThenable, type MaybePromise } from './api/promise.js';
export {
  type Codec,
  codec,
  type DynamicFeature,
  dynamicFeature,
  type ErrorMapper,
  type Feature,
  feature,
  type MapError,
  mapper,
  type Provider,
} from './api/providers.js';
export { type Reply, redirect, reply } from './api/reply.js';
export { reportOnly } from './api/report-only.js';
export {
  area,
  group,
  type Handler,
  type Methods,
  passOn,
  type Route,
  type RouteOptions,
  type Routes,
  route,
} from './api/route.js';
export { type ForgeryCheck, type ForgeryOptions, forgeryCheck } from './server/forgery.js';
export { keepMarkedPrivate, markPrivate } from './server/keep-private.js';
export { problem } from './server/mapping.js';
export { within } from './server/within.js';
