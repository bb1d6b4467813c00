GOLANGCI_LINT := .tools/golangci-lint-2.15.0
NODE_MODULES := pwa/node_modules/.package-lock.json

# Debug information is a fifth of the time to compile, and no check reads it.
CHECK_FLAGS := GOFLAGS="$(shell go env GOFLAGS) -gcflags=all=-dwarf=false"

.PHONY: dist soak drill bench build app notices pictures test test-all lint fresh test-go test-browser chromium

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

drill: $(NODE_MODULES)
	.ci/drill

bench:
	go run ./cmd/surgeline-bench

pictures: $(NODE_MODULES) chromium
	cd pwa && SURGELINE_PICTURES=1 npm test

# "test" leaves out the browser tests tagged @thorough, to stay within a quarter of an hour on two cores.
BROWSER_TESTS := --grep-invert @thorough
test-all: BROWSER_TESTS :=
test test-all: lint fresh test-go test-browser

lint: $(GOLANGCI_LINT) $(NODE_MODULES)
	$(CHECK_FLAGS) $(GOLANGCI_LINT) run
	cd pwa && npm run --silent lint && npm run --silent typecheck

fresh: $(NODE_MODULES)
	.ci/notices | cmp -s - THIRD_PARTY_NOTICES.txt || { echo 'THIRD_PARTY_NOTICES.txt is stale: run "make notices".' >&2; exit 1; }
	cd pwa && node build/build.mjs .build && diff -rq .build dist || { echo 'pwa/dist is stale: run "make app".' >&2; exit 1; }

# The commands' tests read large files on one goroutine, which the race detector only slows.
test-go:
	.ci/install-xmllint
	$(CHECK_FLAGS) go test -race -vet=off $$(go list ./... | grep -v /cmd/)
	$(CHECK_FLAGS) go test -vet=off ./cmd/...

test-browser: $(NODE_MODULES) chromium
	cd pwa && $(CHECK_FLAGS) npm test -- $(BROWSER_TESTS)

chromium: $(NODE_MODULES)
	.ci/install-chromium

$(GOLANGCI_LINT):
	GOBIN="$(CURDIR)/.tools" $(CHECK_FLAGS) go install -ldflags=-s github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
	mv .tools/golangci-lint $@

$(NODE_MODULES): pwa/package-lock.json
	cd pwa && npm ci --no-audit --no-fund
