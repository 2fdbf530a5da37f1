# `make fuzz` runs libFuzzer on each parser in turn; with -j, on several at once.

FUZZ_SECONDS ?= 600
FUZZ_FORMATS ?= poset dot csv pairs digraph6 cxt
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_CFLAGS := -O1 -g -fsanitize=fuzzer-no-link,address,undefined,float-cast-overflow \
    -fno-sanitize-recover=all
FUZZ_RUNS := $(FUZZ_FORMATS:%=fuzz-%)

.PHONY: fuzz fuzzer $(FUZZ_RUNS)
fuzz: $(FUZZ_RUNS)

fuzzer:
	@.ci/install-packages build fuzz
	@$(MAKE) --no-print-directory BUILD=$(FUZZ_BUILD) CC=clang CFLAGS='$(FUZZ_CFLAGS)' \
	    $(FUZZ_BUILD)/tests/fuzzer

$(FUZZ_RUNS): fuzz-%: fuzzer
	@mkdir -p $(FUZZ_BUILD)/corpus/$* $(FUZZ_BUILD)/finds/$*
	FUZZ_FORMAT=$* LSAN_OPTIONS=suppressions=tests/leaks.txt:print_suppressions=0 \
	    $(FUZZ_BUILD)/tests/fuzzer -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -timeout=20 \
	    -verbosity=0 -print_funcs=0 -print_final_stats=1 -dict=tests/fuzz/words.dict \
	    -artifact_prefix=$(FUZZ_BUILD)/finds/$*/ $(FUZZ_BUILD)/corpus/$* tests/fuzz/seeds/$*

$(BUILD)/tests/fuzzer: $(BUILD)/tests/fuzz/fuzzer.o $(BUILD)/tests/fuzz/exercise.o $(ARCHIVE)
	$(CC) $(CFLAGS) -fsanitize=fuzzer -Wl,--wrap=calloc,--wrap=realloc $(LDFLAGS) -o $@ $^ \
	    $(LIBRARY_FLAGS) $(LDLIBS)

test-programs: $(BUILD)/tests/replay
$(BUILD)/tests/replay: $(BUILD)/tests/fuzz/replay.o $(BUILD)/tests/fuzz/exercise.o $(ARCHIVE)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARY_FLAGS) $(LDLIBS)
