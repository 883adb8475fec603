name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # .ci/run installs the rest, and takes what Debian and Ubuntu lack from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run
