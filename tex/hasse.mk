# Builds LaTeX documents with their Hasse diagrams. A whole Makefile can be the line
#
#     include $(shell kpsewhich hasse.mk)
#
# Each NAME.poset becomes NAME.tikz, for \input. See docs/reference/builds.md.

hasse_folder := $(dir $(realpath $(lastword $(MAKEFILE_LIST))))

# The first is there when this file is included from a source tree.
HASSE ?= $(or $(realpath $(hasse_folder)../build/hasse),hasse)
HASSE_FLAGS ?=
HASSE_LATEXMK ?= latexmk -pdf

# Make and the shell would read the signs in such a name as their own.
hasse_unsafe := '^-|[][[:space:]!"\#$$%&'\''()*:;<=>?\\^`{|}~]'
hasse_unsafe := $(subst \\,\,$(hasse_unsafe))
hasse_find = find . -name '.?*' -prune -o -name '*.poset' -print | cut -c3- | LC_ALL=C grep -E

ifeq ($(origin HASSE_SOURCES),undefined)
HASSE_SOURCES := $(sort $(shell $(hasse_find) -v $(hasse_unsafe)))
hasse_skipped := $(shell $(hasse_find) $(hasse_unsafe))
$(if $(hasse_skipped),$(warning make cannot handle these names, so rename them or use \
    \includeposet: $(hasse_skipped)))
endif

ifeq ($(origin HASSE_DOCUMENTS),undefined)
HASSE_DOCUMENTS := $(shell grep -ls -e '^[[:space:]]*\\documentclass' -- *.tex | \
    LC_ALL=C grep -Ev $(hasse_unsafe))
endif

HASSE_FIGURES := $(HASSE_SOURCES:.poset=.tikz)
hasse_pdfs := $(HASSE_DOCUMENTS:.tex=.pdf)
hasse_lists := $(HASSE_DOCUMENTS:.tex=.hasse-deps)
hasse_rc := $(or $(wildcard $(hasse_folder)hasse.latexmkrc),$(shell kpsewhich hasse.latexmkrc))

.PHONY: hasse-documents hasse-figures hasse-bundle hasse-clean hasse-always
hasse-documents: $(HASSE_FIGURES) $(hasse_pdfs)
hasse-figures: $(HASSE_FIGURES)

%.tikz: %.poset
	$(HASSE) $(HASSE_FLAGS) -o '$@' '$<'

# A file whose name make cannot handle leaves it to latexmk to see, each time, what has changed.
hasse_make_rules = sub(/^    /, "") { sub(/\\$$/, ""); \
    name = /[^-A-Za-z0-9_.\/+,@]/ ? "hasse-always" : $$0; print pdf ": " name "\n" name ":" }

# The list also says where the PDF is. From an output folder it is copied to where make expects it.
hasse_find_pdf = sed -n '/^[^\# ].*\.pdf *:/{s/ *:\\*$$//;s/\\ / /g;p;q;}' '$*.hasse-read'

# Latexmk lists the files that a document has read, so only its own figures make it out of date.
# Without that list it is always out of date. This is a pattern, so that a rule of yours wins.
%.pdf: %.tex %.hasse-deps | $(HASSE_FIGURES)
	@rm -f '$*.hasse-deps'
	@HASSE='$(HASSE)' TEXINPUTS="$$TEXINPUTS:$(hasse_folder)" $(HASSE_LATEXMK) -r '$(hasse_rc)' \
	    -e 'remove_cus_dep("poset", "tikz")' -interaction=nonstopmode -halt-on-error \
	    $(if $(filter-out hasse-always,$?),-g) -deps-out='$*.hasse-read' '$<'
	@pdf=$$($(hasse_find_pdf)); [ "$$pdf" -ef '$@' ] || { [ -n "$$pdf" ] && cp -- "$$pdf" '$@'; } || \
	    { echo 'HASSE_LATEXMK made no PDF of $<.' >&2; exit 1; }
	@LC_ALL=C awk -v pdf='$@' '$(hasse_make_rules)' '$*.hasse-read' >'$*.hasse-deps'
	@rm -f '$*.hasse-read'
	@touch '$@'

$(hasse_lists): ;
-include $(wildcard $(hasse_lists))

hasse-bundle: $(hasse_pdfs)
	@for name in $(^:.pdf=); do HASSE='$(HASSE)' HASSE_LATEXMK='$(HASSE_LATEXMK)' \
	    sh '$(hasse_folder)hasse-bundle.sh' "$$name" || exit; done

hasse-clean:
	$(if $(HASSE_DOCUMENTS),$(HASSE_LATEXMK) -r '$(hasse_rc)' -C $(HASSE_DOCUMENTS))
	rm -rf $(HASSE_FIGURES) $(hasse_pdfs) $(hasse_lists) $(hasse_lists:-deps=-read) hasse-cache
