name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the API is compared with earlier releases
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - run: |
          git config --global --add safe.directory "$PWD"
          sudo --preserve-env env "PATH=$PATH" .ci/run
