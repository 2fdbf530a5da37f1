# `make web` builds the editor, $(BUILD)/hasse.html. docs/guide/editor.md describes it.

EMCC ?= emcc
WEB := $(BUILD)/web
NODE_MODULES := src/web/node_modules
NODE_TOOLS := $(NODE_MODULES)/.package-lock.json

# Debian's emcc finds its JavaScript libraries only this way under a Node.js from elsewhere.
WASM_CC = NODE_PATH=/usr/share/nodejs $(EMCC) -O2
WASM_COMPILE = $$(cat $(WEB)/clang) $(LANGUAGE) -Isrc -isystem $(GENERATED) -isystem $(WEB)/include \
    -DHASSE_VERSION='"$(VERSION)"' -MMD -MP
WASM_SOURCES := $(filter-out src/cli/% src/host/% src/input/import/dot%,$(SOURCES)) \
    $(wildcard src/web/compiler/*.c)
WASM_OBJECTS := $(WASM_SOURCES:%.c=$(WEB)/%.o) $(addprefix $(WEB)/,parser.o scanner.o characters.o)
WEB_PAGE := $(wildcard src/web/page/* src/web/page/edits/*)
WEB_GALLERY := $(sort $(wildcard examples/gallery/*.poset))
# The notices of emscripten, musl and utf8proc, where Debian has them. The last has Unicode's too.
NOTICES ?= /usr/share/doc/emscripten/copyright \
    /usr/share/emscripten/system/lib/libc/musl/COPYRIGHT /usr/share/doc/libutf8proc-dev/copyright

.PHONY: web node-tools
# A sub-make, because this one asked pkg-config for the libraries before they were installed.
web:
	@.ci/install-packages build web
	@$(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(CORES)) $(BUILD)/hasse.html

node-tools: $(NODE_TOOLS)
$(NODE_TOOLS): src/web/package.json src/web/package-lock.json
	cd src/web && npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-update-notifier
	@touch $@

$(BUILD)/hasse.html: $(WEB)/bundle.cjs $(WEB)/compiler.js $(WEB_PAGE) $(WEB_GALLERY)
	NODE_PATH=$(NODE_MODULES) node $< $@ $(WEB) $(NOTICES) $(WEB_GALLERY)

NODE_SCRIPT = $(NODE_MODULES)/.bin/esbuild --bundle --platform=node --packages=external \
    --log-level=warning --outfile=$@ $<
$(WEB)/bundle.cjs: src/web/tools/bundle.ts $(NODE_TOOLS)
	$(NODE_SCRIPT)

# With it comes compiler.wasm.
$(WEB)/compiler.js: $(WASM_OBJECTS) src/web/compiler/page.js
	@$(WASM_CC) -o $@ $(WASM_OBJECTS) --js-library src/web/compiler/page.js --no-entry \
	    -sMODULARIZE -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 \
	    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB -sEXPORTED_FUNCTIONS=_malloc,_free,_editor_run

$(WASM_OBJECTS): | $(PARSER_SOURCES) $(WEB)/include/utf8proc.h $(WEB)/clang
$(filter $(WEB)/src/input/language/%,$(WASM_OBJECTS)): $(GENERATED)/parser.c

# The command that emcc would run. Starting emcc for each file takes five times as long as that.
$(WEB)/clang:
	@mkdir -p $(@D)
	@$(WASM_CC) -v -c -Isrc src/base/vector.c -o $@.o 2>$@.log || { cat $@.log; exit 1; }
	@sed -n '/ -target wasm32/ { s/"//g; s/ -v .*//p; }' $@.log | grep . >$@

$(WEB)/src/%.o: src/%.c
	@mkdir -p $(@D)
	$(WASM_COMPILE) $(if $(filter src/web/%,$<),$(WARNINGS) $(WERROR)) -c -o $@ $<

$(WEB)/parser.o $(WEB)/scanner.o: $(WEB)/%.o: $(GENERATED)/%.c
	$(WASM_COMPILE) -c -o $@ $<

$(WEB)/characters.o: $(WEB)/characters.c
	$(WASM_COMPILE) -c -o $@ $<

$(WEB)/characters.c: src/web/tools/list_characters.c
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(INCLUDES) $(WARNINGS) $(WERROR) -o $(WEB)/list_characters $< $(LIBRARY_FLAGS)
	$(WEB)/list_characters >$@

# A copy, since the folder of the original holds this machine's C library too.
$(WEB)/include/utf8proc.h:
	@mkdir -p $(@D)
	cp "$$($(PKG_CONFIG) --variable=includedir libutf8proc)/utf8proc.h" $@

-include $(WASM_OBJECTS:.o=.d)
