name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    container: debian:12 # the tools whose versions the docs give
    timeout-minutes: 90
    steps:
      - name: Install git, without which the checkout has no history
        run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates python3
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the release tests take files from earlier commits
      - run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          .ci/run
