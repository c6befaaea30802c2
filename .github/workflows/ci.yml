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

# Ubuntu 24.04 has Coq 8.18. The proofs are written for Debian 12's 8.16, so they have a job of their own.
env:
  HEB_SKIP_PROOFS: 1

jobs:
  proofs:
    if: ${{ !inputs.seeds }}
    runs-on: ubuntu-24.04
    container: debian:12
    timeout-minutes: 20
    steps:
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends coq make default-jdk-headless maven
      - uses: actions/checkout@v5
      - name: Check the proofs, and that the committed marks are the ones that they earn
        run: |
          cp theorems/proofs/checked.txt /tmp/committed.txt
          theorems/proofs/check
          diff /tmp/committed.txt theorems/proofs/checked.txt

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
        uses: actions/upload-artifact@v7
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
        uses: actions/upload-artifact@v7
        with:
          name: reports-seed-${{ matrix.seed }}
          path: reports/
