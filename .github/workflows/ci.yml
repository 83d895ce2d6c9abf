name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  TURBO_TELEMETRY_DISABLED: 1

jobs:
  readme:
    name: The README's commands on Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24, latest]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          package-manager-cache: false
      - name: npm start, and an install of the tarballs
        run: .ci/readme
      - run: npm test

  check:
    name: Types, lint, format, and tests with no code generation
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm run check
      - run: npm run test:no-codegen

  integration:
    name: Redis, Chromium, hosts, proxies, runtimes and installs
    runs-on: ubuntu-latest
    # Debian packages Chromium as a program, where Ubuntu has only a snap.
    container:
      image: node:20-bookworm
      options: --init --shm-size=1g
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: apt-get update -qq && apt-get install -y -qq redis-server chromium fonts-liberation
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: proxies
          create-args: -c conda-forge nginx caddy traefik nodejs=24
          init-shell: none
      - run: PATH="$PATH:$MAMBA_ROOT_PREFIX/envs/proxies/bin" npm run test:integration
