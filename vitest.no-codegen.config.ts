import { defaultExclude, mergeConfig } from 'vitest/config';
import base from './vitest.config.js';

// Workers forbid eval and new Function, so the suite also runs where they throw.
export default mergeConfig(base, {
  test: {
    execArgv: ['--disallow-code-generation-from-strings'],
    // These load a library that generates code itself: a host framework, oidc-provider, or Ajv.
    exclude: [
      ...defaultExclude,
      'test/hosts/**',
      'test/scan/**',
      'packages/adapter-node-http/test/hosts/**',
      'examples/login/**',
      'packages/hosts/test/{fitting,patterns}.test.ts',
      'packages/inspect/test/{findings,guards,openapi,openapi-host,openapi-schemas,openapi-values,scan,snapshot-schemas}.test.ts',
      'packages/auth/test/{bearer,bearer-discovery,express,jwt,oidc,oidc-failures,stored-formats,web-crypto}.test.ts',
    ],
  },
});
