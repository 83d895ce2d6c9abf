packages:
  - packages/*
  - examples/*
  - test

# It only reports each install to its makers.
overrides:
  swagger-ui-dist>@scarf/scarf: "-"
  # The tests' older Express 5, whose router forgets where a middleware is mounted.
  express@5.2.1>router: 2.2.0

verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
