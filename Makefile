# Property tests draw the same cases on every run. Give another seed to explore.
export RAPID_SEED ?= 1

# cgo learns what some 5,300 names are by provoking errors on an undeclared __cgo_undefined__2, and for each
# error gcc searches all the names for a spelling to suggest. Declared, the name gives errors on the same lines
# without that search, which makes the first build four times as fast. The value is part of the build cache's
# key, so .ci/cgo.sh and docs/install.md must give the same one.
export CGO_CPPFLAGS ?= -D__cgo_undefined__2=_GoStringLen

.PHONY: run build test test-core test-cgo test-web test-windows soak lint lint-core lint-cgo lint-web api record-api docs pictures bench dist

run: build
	./zonoscope $(MODEL)

build:
	@.ci/packages build
	@[ -e zonoscope ] || echo "The first build compiles the OpenGL and Dear ImGui bindings, which takes a minute or two."
	go build -o zonoscope .

# The first build of the bindings keeps one core busy, so the tests that need none run beside it.
# The web page's checks take the core that is free first.
test:
	@.ci/packages test
	@$(MAKE) --no-print-directory -j2 test-core test-cgo test-web

test-core: lint-core
	go test -timeout 30m -skip InChromium ./poly/... ./app/... ./assets/... ./shaders/...

test-cgo: lint-cgo
	.ci/api
	go test -timeout 30m . ./ui/... ./render/...

# Go cannot see the scripts that Node reads, so it must not reuse an earlier result.
test-web: lint-web
	go test -count 1 ./app/cli -run InChromium -browser-required

# Under Wine, and not part of make test.
test-windows:
	@.ci/packages wine
	.ci/dist windows
	.ci/wine/test

# The long runs: a search for leaks, and ten times the random input of make test.
soak:
	@.ci/packages test
	go test -timeout 60m ./ui -run 'Leak|RandomInput' -rebuilds 10000 -actions 3000 -seed $(RAPID_SEED)
	go test -timeout 60m ./app/cli -run UnderACap -at-size

lint: lint-core lint-cgo lint-web

lint-core:
	@unformatted=$$(find . -name node_modules -prune -o -name '*.go' -exec gofmt -l {} +); [ -z "$$unformatted" ] || { echo "gofmt would change: $$unformatted"; exit 1; }
	CGO_ENABLED=0 go build ./...
	CGO_ENABLED=0 GOOS=windows go vet . ./app/...

lint-cgo:
	@.ci/packages test
	go build ./...
	go vet ./... ./.ci/flatapi ./.ci/pack/icons ./.ci/strip ./.ci/twin
	go tool staticcheck ./... ./.ci/flatapi ./.ci/pack/icons ./.ci/strip ./.ci/twin

lint-web:
	@.ci/packages test
	.ci/web/check

api:
	.ci/api

record-api:
	.ci/api record

docs:
	CGO_ENABLED=0 go run . list --markdown > docs/reference.md

pictures:
	@.ci/packages test
	.ci/pictures

bench: build
	.ci/bench

dist:
	@.ci/packages build
	.ci/dist
