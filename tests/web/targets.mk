# The editor in Chromium: `make test-web`, its screenshot, and its part of the benchmark.

WEB_TESTS := $(patsubst tests/web/%.ts,$(BUILD)/web/tests/%.cjs,$(wildcard tests/web/*.test.ts))
IN_BROWSER = NODE_PATH='$(CURDIR)/$(NODE_MODULES)' HASSE_BUILD='$(abspath $(BUILD))'

.PHONY: test-web check-web screenshot bench-web

test-web: web
	@.ci/install-packages tex browser
	@$(MAKE) --no-print-directory check-web

check-web: all $(BUILD)/hasse.html $(WEB_TESTS)
	@$(IN_BROWSER) tests/run $(WEB_TESTS)

screenshot bench-web: web
	@.ci/install-packages browser
	@$(MAKE) --no-print-directory -s all $(BUILD)/web/tests/$@.cjs
	@$(IN_BROWSER) node $(BUILD)/web/tests/$@.cjs

WEB_TESTED := $(wildcard tests/web/*.ts src/web/page/*.ts src/web/page/edits/*.ts)
$(BUILD)/web/tests/%.cjs: tests/web/%.ts $(WEB_TESTED) $(BUILD)/web/compiler.js | node-tools
	$(NODE_SCRIPT) --alias:emscripten='$(abspath $(BUILD))/web/compiler.js'
