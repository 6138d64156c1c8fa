name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # The checks run on our oldest Node, but npm 12 needs a newer one.
      - uses: actions/setup-node@v4
        with:
          node-version: ^24.15.0
      - run: echo "NEWER_NODE=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --global npm@11
      - run: CHROMIUM="$(command -v google-chrome)" bash .ci/run
