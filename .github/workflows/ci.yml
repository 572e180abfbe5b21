name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # A container gives root, for the tests' Slurm, and the oldest Python that ftgrid supports.
    container:
      image: python:3.11-bookworm
      options: --hostname localhost --init
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # scripts/check-install clones the checkout
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: manual
          path: site
