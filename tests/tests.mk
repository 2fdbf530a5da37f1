# The test programs, `make test` and `make lint`.

TEST_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
TEST_PROGRAMS := $(patsubst tests/programs/%.c,$(BUILD)/tests/%,$(wildcard tests/programs/*.c))
TESTS ?= $(sort $(wildcard tests/*.bats))

.PHONY: test test-programs check lint check-style

# A sub-make, because this one asked pkg-config for the libraries before they were installed.
test:
	@.ci/install-packages build tex test package
	@$(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(CORES)) all test-programs
	@$(MAKE) --no-print-directory check

# The tests without the set-up. They start makes of their own, which must not inherit this one's.
check: all test-programs
	@tests/formats '$(BUILD)/formats'
	@env -u MAKEFLAGS -u MFLAGS -u MAKELEVEL -u BUILD -u CFLAGS -u WERROR \
	    HASSE_BUILD='$(abspath $(BUILD))' tests/run $(TESTS)

test-programs: $(TEST_PROGRAMS)

$(TEST_PROGRAMS): $(BUILD)/tests/%: $(BUILD)/tests/programs/%.o $(TEST_SUPPORT) $(ARCHIVE)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARY_FLAGS) $(LDLIBS)

$(BUILD)/tests/%.o: tests/%.c | $(PARSER_SOURCES)
	@mkdir -p $(@D)
	$(COMPILE) -Itests $(WARNINGS) $(WERROR) -c -o $@ $<

# `make lint LINT_FILES='FILE...'` checks just those files. (LINT itself is one of make's own.)
LINT_FILES ?= $(shell find src grammar tests examples docs tex .ci .packaging \
    -name node_modules -prune -o -type f -print 2>/dev/null | sort)
LINT_C = $(filter-out grammar/generated/%,$(filter %.c %.h,$(LINT_FILES)))
LINT_SCRIPTS = $(filter %.ts %.js,$(LINT_FILES))
LINT_SHELL = $(sort $(filter %.bats %.bash %.sh,$(LINT_FILES)) \
    $(shell grep -lE '^.!.*[/ ](ba)?sh$$' $(LINT_FILES) /dev/null))

lint:
	@.ci/install-packages build lint
	@$(MAKE) --no-print-directory check-style

# Nearly all the time goes into clang-tidy's analyzer. It follows 40,000 states of each function and
# not its usual 225,000, which would take eight minutes; and large pages save a fifth.
TIDY_FLAGS := -Itests -fno-caret-diagnostics -Xclang -analyzer-config -Xclang max-nodes=40000
check-style: $(PARSER_SOURCES)
	@test -n "$(strip $(LINT_C) $(LINT_SHELL) $(LINT_SCRIPTS))" || { echo "lint: no code to check" >&2; exit 1; }
	@test -z "$(LINT_SCRIPTS)" || $(MAKE) --no-print-directory -s node-tools
	@status=0; \
	echo clang-format; \
	echo $(LINT_C) | xargs -r clang-format --dry-run --Werror || status=1; \
	echo shellcheck; \
	echo $(LINT_SHELL) | xargs -r -n 8 -P $(CORES) shellcheck -x || status=1; \
	if [ -n "$(LINT_SCRIPTS)" ]; then \
	    echo tsc; \
	    $(NODE_MODULES)/.bin/tsc -p src/web || status=1; \
	    echo eslint; \
	    $(NODE_MODULES)/.bin/eslint -c src/web/eslint.config.js --max-warnings 0 $(LINT_SCRIPTS) || status=1; \
	fi; \
	echo clang-tidy; \
	export GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad=67108864; \
	export TIDY_FLAGS="$$(echo $(LANGUAGE) $(INCLUDES) $(TIDY_FLAGS))"; \
	echo $(filter %.c,$(LINT_C)) | \
	    xargs -r -n 8 -P $(CORES) sh -c 'clang-tidy --quiet "$$@" -- $$TIDY_FLAGS' sh || status=1; \
	exit $$status

-include $(wildcard $(BUILD)/tests/*/*.d)
