name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Root in Debian 12, where `npm test` installs the compiler, Mesa and the test desktop by itself.
    container:
      image: node:20-bookworm
      # Without an init, a daemon that has exited is never reaped and still looks alive.
      options: --init
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: npm test
