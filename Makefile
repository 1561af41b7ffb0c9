# docs/development.md explains each target.

FUZZTIME ?= 10m
export RAPID_SEED ?= 1789
# make lint runs go vet.
GOTEST := go test -trimpath -vet=off -timeout 30m
TOOLS := .ci/node_modules/.bin
GOLANGCI := .ci/bin/golangci-lint
NODE_MODULES := .ci/node_modules/.package-lock.json
# What runs in the browser; the build and the browser tests run only on the host.
WASM_PACKAGES := ./app/... ./core/... ./web/...
VERIFIED = $(sort $(dir $(shell grep -rl '^func TestVerify' ./app ./core ./e2e)))
VERIFY_PACKAGES := pari-gp texlive-latex-recommended texlive-pictures texlive-lang-french lmodern \
	poppler-utils pandoc python3-sympy firefox-esr webkit2gtk-driver xvfb xauth

.PHONY: build run test lint verify fuzz bench animation dist browser programs

build:
	go run -trimpath ./cmd/build

run:
	go run -trimpath ./cmd/build -serve

test: browser
	$(GOTEST) ./...

lint: $(GOLANGCI) $(NODE_MODULES)
	@unformatted=$$(gofmt -l app cmd core e2e web) && test -z "$$unformatted" || \
		{ echo "gofmt would change: $$unformatted"; exit 1; }
	go vet -trimpath -tags verify,bench ./...
	GOOS=js GOARCH=wasm go vet -trimpath -tags verify,bench $(WASM_PACKAGES)
	GOFLAGS="$(GOFLAGS) -trimpath" $(GOLANGCI) run -c .ci/golangci.yml ./...
	GOFLAGS="$(GOFLAGS) -trimpath" GOOS=js GOARCH=wasm $(GOLANGCI) run -c .ci/golangci.yml $(WASM_PACKAGES)
	$(TOOLS)/eslint -c .ci/eslint.config.js --max-warnings 0 web e2e
	$(TOOLS)/tsc -p .ci/tsconfig.page.json
	$(TOOLS)/tsc -p .ci/tsconfig.workers.json

verify: programs $(NODE_MODULES)
	$(GOTEST) -count=1 -tags verify -run '^TestVerify' $(VERIFIED)

fuzz:
	go test -trimpath -run '^$$' -fuzz '^FuzzParse$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 200x ./core/parse
	go test -trimpath -run '^$$' -fuzz '^FuzzQuestion$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 200x ./core/parse
	go test -trimpath -run '^$$' -fuzz '^FuzzReader$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 200x ./app/internal/course
	go test -trimpath -run '^$$' -fuzz '^FuzzRead$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 200x ./app/internal/notation/link

bench: browser build
	go run -trimpath ./e2e/cmd/bench

animation: browser build
	go run -trimpath ./e2e/cmd/animate -out docs/run.gif 'euclid.html#a=931&b=513&mode=lecture&lang=en'

dist:
	SOURCE_DATE_EPOCH=$${SOURCE_DATE_EPOCH:-$$(git log -1 --format=%ct)} go run -trimpath ./cmd/build -zip ardoise-site.zip

browser:
	@.ci/find-browser || .ci/install chromium

programs: browser
	.ci/install $(VERIFY_PACKAGES)

$(GOLANGCI): .ci/tools/go.mod .ci/tools/go.sum
	go build -C .ci/tools -trimpath -ldflags='-s -w' -o ../bin/ github.com/golangci/golangci-lint/v2/cmd/golangci-lint
	@touch $@

$(NODE_MODULES): .ci/package-lock.json
	cd .ci && npm ci --no-audit --no-fund
