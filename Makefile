GOLANGCI_LINT := .tools/golangci-lint-2.15.0
NODE_MODULES := pwa/node_modules/.package-lock.json

.PHONY: build app notices pictures test lint fresh test-go test-browser chromium

build:
	CGO_ENABLED=0 go build -trimpath -o surgeline ./cmd/surgeline

# pwa/dist and THIRD_PARTY_NOTICES.txt are committed, so that Go alone builds the program.
app: $(NODE_MODULES)
	cd pwa && npm run --silent build

notices:
	.ci/notices > THIRD_PARTY_NOTICES.txt

pictures: $(NODE_MODULES) chromium
	cd pwa && SURGELINE_PICTURES=1 npm test

test: lint fresh test-go test-browser

lint: $(GOLANGCI_LINT) $(NODE_MODULES)
	$(GOLANGCI_LINT) run
	cd pwa && npm run --silent lint && npm run --silent typecheck

fresh: $(NODE_MODULES)
	.ci/notices | cmp -s - THIRD_PARTY_NOTICES.txt || { echo 'THIRD_PARTY_NOTICES.txt is stale: run "make notices".' >&2; exit 1; }
	cd pwa && node build/build.mjs .build && diff -rq .build dist || { echo 'pwa/dist is stale: run "make app".' >&2; exit 1; }

test-go:
	.ci/install-xmllint
	go test -race ./...

test-browser: $(NODE_MODULES) chromium
	cd pwa && npm test

chromium: $(NODE_MODULES)
	.ci/install-chromium

$(GOLANGCI_LINT):
	GOBIN="$(CURDIR)/.tools" CGO_ENABLED=0 go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
	mv .tools/golangci-lint $@

$(NODE_MODULES): pwa/package-lock.json
	cd pwa && npm ci --no-audit --no-fund
