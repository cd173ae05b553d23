name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      # The corpus is other projects' files, and is not in this repository.
      GRIDLOOM_CORPUS: none
      GRIDLOOM_SLOW: "1"
    steps:
      - uses: actions/checkout@v4
        with:
          # One test installs the command from a clone of this checkout.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}

      - name: Install the outside solvers
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes glpk-utils coinor-cbc
      - name: Install the outside solvers
        if: runner.os == 'macOS'
        run: brew install glpk cbc

      # Under CI=true a missing solver or browser is a failure. Linux has them all; elsewhere their tests may skip.
      - name: Test
        if: runner.os == 'Linux'
        run: npm test
      - name: Test
        if: runner.os != 'Linux'
        run: unset CI && npm test
