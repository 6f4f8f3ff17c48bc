GO ?= go
RUNEXP := bin/runexp
# Extra flags for runexp, such as FLAGS='--workers 1'.
FLAGS ?=
# Go records the commit for runexp version, if git can tell it.
IN_GIT := $(shell git rev-parse HEAD >/dev/null 2>&1 && echo true || echo false)
LINTER := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
APIDIFF := golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5
ACTIONLINT := github.com/rhysd/actionlint/cmd/actionlint@v1.7.12

.PHONY: help build figures extras plots verify check check-full check-statistical \
	test test-browser test-slurm test-processors test-faults fuzz lint api docs pictures bench bench-scale explorer dist

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.* ## /\1|/p' Makefile | awk -F'|' '{printf "%-19s%s\n", $$1, $$2}'
	@echo "fig3, figS1, ...   One figure"

build: ## Build bin/runexp
	CGO_ENABLED=0 $(GO) build -buildvcs=$(IN_GIT) -o $(RUNEXP) ./cmd/runexp

figures: build ## Simulate and draw the paper's eight figures
	$(RUNEXP) paper $(FLAGS)

extras: build ## Simulate and draw the figures that go beyond the paper
	$(RUNEXP) paper extras $(FLAGS)

# Any one figure or result, such as fig3 or fig3b. runexp knows their names.
fig%: build
	$(RUNEXP) paper $@ $(FLAGS)

plots: build ## Redraw every figure from the stored CSVs
	$(RUNEXP) plot

verify: build ## Judge the paper's claims by the stored results
	$(RUNEXP) verify

# The checks are not --strict, because the results of configs/examples are not stored.
check: build ## Recompute a spread of the stored results, and compare exactly
	$(RUNEXP) check --same-release $(FLAGS)

check-full: build ## Recompute all of them
	$(RUNEXP) check --same-release --full $(FLAGS)

check-statistical: build ## Recompute all of them, and compare the samples statistically
	$(RUNEXP) check --statistical $(FLAGS)

test: ## Run the tests
	$(GO) test ./...

test-slurm: build ## Test runexp submit on a private two-node Slurm (needs root and Slurm)
	scripts/test-slurm.sh $(RUNEXP)

test-processors: build ## Compare amd64 without FMA, amd64 v3 and arm64 with this processor (needs qemu)
	scripts/test-processors.sh $(RUNEXP)

test-browser: ## Test the explorer and figures/index.html (needs Chromium, and uses Firefox if it is installed)
	$(GO) test -tags browser -count 1 ./scripts/explorer

test-faults: ## Plant small faults one at a time, and demand that a test catches each
	$(GO) run ./scripts/faults

fuzz: ## Fuzz each of the parsers for 30 seconds
	$(GO) test ./pkg/graph -run '^$$' -fuzz FuzzParse -fuzztime 30s
	$(GO) test ./internal/base/grid -run '^$$' -fuzz FuzzRows -fuzztime 30s
	$(GO) test ./internal/patterns -run '^$$' -fuzz FuzzRead -fuzztime 30s
	$(GO) test ./internal/sweep -run '^$$' -fuzz FuzzParse -fuzztime 30s
	$(GO) test ./internal/table -run '^$$' -fuzz FuzzParseTable -fuzztime 30s

lint: ## Run gofmt, golangci-lint and actionlint
	@files=$$("$$($(GO) env GOROOT)/bin/gofmt" -l .) && test -z "$$files" || { echo "not formatted: $$files"; exit 1; }
	$(GO) run $(LINTER) run --build-tags browser
	$(GO) run -exec 'env GOOS=js GOARCH=wasm' $(LINTER) run ./internal/explorer/wasm
	$(GO) run $(ACTIONLINT) .github/workflows/*.yml docs/*.yml

api: ## Compare the exported API with the releases
	scripts/check-api.sh $(APIDIFF)

docs: build ## Regenerate the schema, the config reference, the claims and the report
	$(RUNEXP) schema > configs/schema.json
	$(RUNEXP) list --markdown > docs/reference.md
	$(RUNEXP) verify --markdown > docs/claims.md
	$(GO) test ./pkg/analysis/internal/report -count 1 -run TestManualIsCurrent -update

pictures: build ## Run the cookbook, and keep its pictures (needs Fashion-MNIST, pandas, matplotlib and SciPy)
	scripts/pictures.sh $(RUNEXP)

bench: ## Measure the engines side by side, with and without damage
	$(GO) run ./scripts/bench

bench-scale: build ## Measure large networks, large sweeps and two workers against one
	scripts/bench-scale.sh $(RUNEXP)

explorer: ## Build bin/explorer.html, a page on which to watch a recall
	$(GO) run ./scripts/explorer bin/explorer.html

dist: explorer ## Build archives for Linux, macOS and Windows in dist/
	$(GO) run ./scripts/dist
