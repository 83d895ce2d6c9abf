export { type ApiKeyOptions, apiKey } from './authenticators/api-key.js';
export { type BasicOptions, basic } from './authenticators/basic.js';
export { type BearerOptions, bearer } from './authenticators/bearer.js';
export { type HostUserOptions, hostUser } from './authenticators/host-user.js';
export { type IntrospectOptions, introspect } from './authenticators/introspect.js';
export type { Authenticator, AuthenticatorFunction, Refusal, Verdict } from './contract/authenticator.js';
export type { Identity, Lookup } from './contract/identity.js';
export type { NameSource } from './contract/names.js';
export { authenticate, ignoreCredentials } from './filters/authenticate.js';
export { authenticateWith } from './filters/authenticate-with.js';
export { authorize } from './filters/authorize.js';
export { type ForwardIdentityOptions, forwardIdentity } from './filters/forward-identity.js';
export { type RequireHttpsOptions, requireHttps } from './filters/require-https.js';
export {
  type AccessPredicate,
  allowIf,
  authenticated,
  denyAll,
  permitAll,
  rolesAllowed,
  scopesRequired,
} from './filters/requirements.js';
export { type ClientCredentialsOptions, clientCredentials } from './idp/client-credentials.js';
export { type FormLoginOptions, formLogin } from './login/form-login.js';
export { type OAuth2Login, type OAuth2Options, oauth2 } from './login/oauth2.js';
export { type OidcLogin, type OidcOptions, oidc } from './login/oidc.js';
export type { AttemptStore } from './passwords/attempt-store.js';
export type { PasswordCheck } from './passwords/check.js';
export { type IssuedToken, type Session, type StoredSession, session } from './session/session.js';
export type { SessionOptions } from './session/settings.js';
export { memoryStore, type SessionStore } from './session/store.js';
