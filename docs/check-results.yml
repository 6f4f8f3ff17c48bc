# Save this as .github/workflows/check-results.yml in the repository that holds your sweeps.
name: Check results
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          path: sweeps
      - uses: actions/checkout@v4
        with:
          repository: OWNER/acam # where you cloned acam from
          ref: COMMIT # as runexp version prints it
          path: acam
      - uses: actions/setup-go@v5
        with:
          go-version-file: acam/go.mod
          cache-dependency-path: acam/go.sum
      - run: go install -C acam ./cmd/runexp
      - run: runexp check --strict --out sweeps
