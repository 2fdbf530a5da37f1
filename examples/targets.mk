# `make demo` and `make gallery`.

.PHONY: demo demo-paper gallery gallery-images

# Sub-makes, because this one asked pkg-config for the libraries before they were installed.
demo:
	@.ci/install-packages build tex
	@$(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(CORES)) demo-paper

# The paper is built in a copy, by its own Makefile, which finds hasse.mk through TEXINPUTS.
demo-paper: $(BUILD)/hasse
	@rm -rf $(BUILD)/demo
	@cp -R examples/paper $(BUILD)/demo
	@TEXINPUTS='$(CURDIR)/tex:' $(MAKE) -C $(BUILD)/demo HASSE='$(abspath $(BUILD))/hasse' \
	    HASSE_LATEXMK='latexmk -pdf -silent'
	@echo 'The example paper is $(BUILD)/demo/paper.pdf'

GALLERY ?= docs/gallery
GALLERY_SOURCES := $(wildcard examples/gallery/*.poset examples/tutorial/*.poset) \
    examples/slides/figures/subgroups.poset \
    $(addprefix examples/paper/figures/,k55.poset series-parallel.poset worst-case.poset random.poset)
GALLERY_IMAGES := $(patsubst %.poset,$(GALLERY)/%.png,$(notdir $(GALLERY_SOURCES)))

gallery:
	@.ci/install-packages build tex gallery
	@$(MAKE) --no-print-directory gallery-images

gallery-images: $(GALLERY_IMAGES) $(GALLERY)/quadrilaterals.png $(GALLERY)/walks.png

define DRAW_IMAGE
@mkdir -p $(@D) $(BUILD)/gallery
$(BUILD)/hasse -q $(IMAGE_OPTIONS) -o $(BUILD)/gallery/$*.pdf $<
pdftoppm -png -r 144 -singlefile $(BUILD)/gallery/$*.pdf $(GALLERY)/$*
endef

vpath %.poset $(sort $(dir $(GALLERY_SOURCES)))
$(GALLERY_IMAGES): $(GALLERY)/%.png: %.poset $(BUILD)/hasse
	$(DRAW_IMAGE)

$(GALLERY)/young-diagrams.png: IMAGE_OPTIONS := --measure=examples/gallery/diagrams.tex
$(GALLERY)/young-diagrams.png: examples/gallery/diagrams.tex

$(GALLERY)/quadrilaterals.png: IMAGE_OPTIONS := --csv context --layout additive
$(GALLERY)/walks.png: IMAGE_OPTIONS := --csv indicators
$(GALLERY)/quadrilaterals.png $(GALLERY)/walks.png: $(GALLERY)/%.png: examples/gallery/%.csv $(BUILD)/hasse
	$(DRAW_IMAGE)

gallery-images: $(GALLERY)/terms.png
$(GALLERY)/terms.png: examples/terms/terms.tex examples/terms/terms.poset $(BUILD)/hasse
	@mkdir -p $(@D) $(BUILD)/gallery
	$(BUILD)/hasse -q -T scope -o $(BUILD)/gallery/terms.tikz examples/terms/terms.poset
	cd $(BUILD)/gallery && pdflatex -interaction=batchmode '$(CURDIR)/$<'
	pdftoppm -png -r 144 -singlefile $(BUILD)/gallery/terms.pdf $(GALLERY)/terms
