/** The default priorities in one place, for they only make sense beside each other and core's `Priorities`. */
export const Order = {
  // Contexts first, so that every other hook runs inside them.
  CURRENT_REQUEST: 50,
  TRACING: 60,
  METRICS: 70,
  // Who is calling, before anything looks at the address or the scheme.
  FORWARDED: 100,
  REQUEST_ID: 150,
  ACCESS_LOG: 200,
  SERVER_TIMING: 250,
  TIMEOUT: 300,
  // A preflight asks about the rewritten path, and carries no credentials for a guard.
  REWRITE: 400,
  // After a rewrite, which could otherwise lead to a path that they have not seen.
  PAGE_PATHS: 410,
  METHOD_OVERRIDE: 450,
  CORS: 500,
  // Before anything that asks a store or checks a credential, so that a refusal costs little.
  CONCURRENCY_LIMIT: 800,
  // Before authentication, so that guessing is limited too.
  RATE_LIMIT_BY_ADDRESS: 900,
  RATE_LIMIT_BY_CALLER: 1500,
  // On the way out it comes before compression, so a 304 compresses nothing.
  ETAG: 4100,
  VALIDATE: 4500,
  // Nearest the handler: after every guard, and before any filter adds to the response.
  CACHE: 9000,
  IDEMPOTENCY: 9100,
} as const;
