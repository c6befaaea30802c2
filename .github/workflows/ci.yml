name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
    inputs:
      seeds:
        description: Seeds of a deep run, one job each, as a JSON list such as [1, 2, 3]. Leave it empty for the usual checks.

permissions:
  contents: read

jobs:
  check:
    if: ${{ !inputs.seeds }}
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: .ci/run
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v5
        with:
          name: reports-java-${{ matrix.java }}
          path: reports/

  deep:
    if: ${{ inputs.seeds }}
    runs-on: ubuntu-24.04
    timeout-minutes: 360
    strategy:
      fail-fast: false
      matrix:
        seed: ${{ fromJSON(inputs.seeds) }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: .ci/run -Pdeep "-Dheb.seed=$SEED"
        env:
          SEED: ${{ matrix.seed }}
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v5
        with:
          name: reports-seed-${{ matrix.seed }}
          path: reports/
