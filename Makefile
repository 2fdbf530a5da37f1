# Plain `make` builds build/hasse and installs nothing.
# docs/developer/development.md lists the targets.

VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
# The bison of macOS is too old, and Homebrew keeps its own off the PATH.
BISON ?= $(firstword $(wildcard /opt/homebrew/opt/bison/bin/bison /usr/local/opt/bison/bin/bison) bison)
FLEX ?= flex

# Contracted arithmetic would round differently from one processor to the next.
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -ffp-contract=off
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wvla
LIBRARIES := libutf8proc libcgraph
LIBRARY_INCLUDES := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(LIBRARIES) 2>/dev/null))
LIBRARY_FLAGS := $(shell $(PKG_CONFIG) --libs $(LIBRARIES) 2>/dev/null) -lm -pthread

# The C library has iconv on Linux and NetBSD. On FreeBSD it has too, behind the header of a port.
SYSTEM := $(shell uname -s)
LIBRARY_FLAGS += $(if $(filter Darwin OpenBSD,$(SYSTEM)),-liconv)
LANGUAGE += $(if $(filter FreeBSD,$(SYSTEM)),-DLIBICONV_PLUG)

# For sub-makes. The BSDs and macOS have no nproc.
CORES = $(shell nproc 2>/dev/null || sysctl -n hw.ncpu 2>/dev/null || echo 1)

# A release tarball carries the generated parser, so that it builds without flex and bison.
GENERATED := $(if $(wildcard grammar/generated),grammar/generated,$(BUILD)/grammar)
INCLUDES := -Isrc -isystem $(GENERATED) $(LIBRARY_INCLUDES) -DHASSE_VERSION='"$(VERSION)"'
COMPILE = $(CC) $(LANGUAGE) $(INCLUDES) $(CPPFLAGS) $(CFLAGS) -MMD -MP

SOURCES := $(sort $(filter-out src/web/%,$(wildcard src/*/*.c src/*/*/*.c src/*/*/*/*.c)))
PARSER_SOURCES := $(GENERATED)/parser.c $(GENERATED)/scanner.c
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(PARSER_SOURCES:$(GENERATED)/%.c=$(BUILD)/grammar/%.o)
MAIN := $(BUILD)/src/cli/main.o
ARCHIVE := $(BUILD)/libhasse.a

.DELETE_ON_ERROR:
.PHONY: all clean
all: $(BUILD)/hasse

$(BUILD)/hasse: $(MAIN) $(ARCHIVE)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARY_FLAGS) $(LDLIBS)

$(ARCHIVE): $(filter-out $(MAIN),$(OBJECTS))
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/src/%.o: src/%.c | $(PARSER_SOURCES)
	@mkdir -p $(@D)
	$(COMPILE) $(WARNINGS) $(WERROR) -c -o $@ $<

# The compiler takes parser.h for a system header and lists no dependency on it, nor on VERSION.
$(filter $(BUILD)/src/input/language/%,$(OBJECTS)): $(GENERATED)/parser.c
$(filter $(BUILD)/src/cli/%,$(OBJECTS)): Makefile

$(BUILD)/grammar/%.o: $(GENERATED)/%.c | $(PARSER_SOURCES)
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

$(BUILD)/grammar/parser.c: grammar/parser.y
	@mkdir -p $(@D)
	@$(BISON) --version | awk 'NR == 1 { split($$NF, v, "."); fit = v[1] * 100 + v[2] >= 306 } \
	    END { exit !fit }' || { echo "hasse needs bison 3.6 or later: see docs/guide/install.md" >&2; exit 1; }
	$(BISON) -Wall -Werror -d -o $@ $<

$(BUILD)/grammar/scanner.c: grammar/scanner.l
	@mkdir -p $(@D)
	$(FLEX) --header-file=$(@:.c=.h) -o $@ $<

clean:
	rm -rf $(BUILD)

include tests/tests.mk $(wildcard tests/*/targets.mk) examples/targets.mk
include $(wildcard src/web/targets.mk) .packaging/targets.mk
-include $(OBJECTS:.o=.d)
