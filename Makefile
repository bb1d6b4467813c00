GOLANGCI_LINT := .tools/golangci-lint-2.15.0
NODE_MODULES := pwa/node_modules/.package-lock.json

# Debug information is a fifth of the time to compile, and no check reads it.
CHECK_FLAGS := GOFLAGS="$(shell go env GOFLAGS) -gcflags=all=-dwarf=false"

.PHONY: build app notices dist soak drill bench bench-app engines pictures \
	test test-slow test-all tools modules programs lint fresh apidiff test-go test-race test-browser test-thorough chromium

build:
	CGO_ENABLED=0 go build -trimpath -o surgeline ./cmd/surgeline

# pwa/dist and THIRD_PARTY_NOTICES.txt are committed, so that Go alone builds the program.
app: $(NODE_MODULES)
	cd pwa && npm run --silent build

notices:
	.ci/notices > THIRD_PARTY_NOTICES.txt

dist:
	.ci/dist

soak: $(NODE_MODULES)
	cd pwa && npm run --silent soak

drill:
	$(CHECK_FLAGS) .ci/drill

bench:
	go run ./cmd/surgeline-bench

bench-app: $(NODE_MODULES) chromium
	cd pwa && npx playwright test -c tests/scripts.config.ts bench

engines: $(NODE_MODULES) chromium
	cd pwa && npx playwright test -c tests/scripts.config.ts engines

pictures: $(NODE_MODULES) chromium
	cd pwa && SURGELINE_PICTURES=1 npm test

# "test" takes under a quarter of an hour on a fresh machine with two cores. "test-slow" is every other test.
test: tools lint fresh apidiff test-go test-browser
test-slow: tools test-thorough test-race drill
test-all: test test-slow

# On a fresh machine the downloads go on while the linter compiles.
tools:
	$(MAKE) -j3 $(GOLANGCI_LINT) modules programs

modules:
	go mod download

programs: chromium
	.ci/install-readers

lint: $(GOLANGCI_LINT) $(NODE_MODULES)
	$(CHECK_FLAGS) $(GOLANGCI_LINT) run
	cd pwa && npm run --silent lint && npm run --silent typecheck

fresh: $(NODE_MODULES)
	.ci/notices | cmp -s - THIRD_PARTY_NOTICES.txt || { echo 'THIRD_PARTY_NOTICES.txt is stale: run "make notices".' >&2; exit 1; }
	cd pwa && rm -rf .build && node build/build.mjs .build && diff -rq .build dist || { echo 'pwa/dist is stale: run "make app".' >&2; exit 1; }

apidiff:
	$(CHECK_FLAGS) .ci/apidiff

test-go:
	.ci/install-readers
	$(CHECK_FLAGS) go test -vet=off ./...

test-race:
	$(CHECK_FLAGS) go test -race -vet=off -timeout 30m ./...

test-browser: $(NODE_MODULES) chromium
	cd pwa && $(CHECK_FLAGS) npm test -- --grep-invert @thorough

test-thorough: $(NODE_MODULES) chromium
	cd pwa && $(CHECK_FLAGS) npm test -- --grep @thorough

chromium: $(NODE_MODULES)
	.ci/install-chromium

$(GOLANGCI_LINT):
	GOBIN="$(CURDIR)/.tools" $(CHECK_FLAGS) go install -ldflags=-s github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
	mv .tools/golangci-lint $@

$(NODE_MODULES): pwa/package-lock.json
	cd pwa && npm ci --no-audit --no-fund
