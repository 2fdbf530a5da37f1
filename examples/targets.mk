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

# Each picture that the manual shows is drawn from the example of the same name.
GALLERY ?= docs/gallery
GALLERY_NAMES := $(sort $(shell sed -n 's|.*gallery/\([a-z0-9-]*\.png\).*|\1|p' README.md docs/*/*.md))

gallery:
	@.ci/install-packages build tex gallery
	@$(MAKE) --no-print-directory gallery-images

gallery-images: $(addprefix $(GALLERY)/,$(GALLERY_NAMES))

RASTER = pdftoppm -png -r 120 -singlefile $(BUILD)/gallery/$(basename $(@F)).pdf $(basename $@)

# An example that needs options starts with the comment `# hasse FILE OPTION...'.
define DRAW_IMAGE
@mkdir -p $(@D) $(BUILD)/gallery
cd $(<D) && '$(abspath $(BUILD))/hasse' -q $(<F) $$(sed -n '1s/^. hasse [^ ]*//p' $(<F)) \
    -o '$(abspath $(BUILD))/gallery/$*.pdf'
$(RASTER)
endef

$(foreach kind,poset csv dot tex,$(eval vpath %.$(kind) examples/gallery examples/guide))
$(GALLERY)/%.png: %.poset $(BUILD)/hasse
	$(DRAW_IMAGE)
$(GALLERY)/%.png: %.csv $(BUILD)/hasse
	$(DRAW_IMAGE)
$(GALLERY)/%.png: %.dot $(BUILD)/hasse
	$(DRAW_IMAGE)
$(GALLERY)/young-diagrams.png: examples/gallery/diagrams.tex

# The cache is removed because it would keep the figure of an older hasse.
$(GALLERY)/%.png: %.tex $(BUILD)/hasse
	@mkdir -p $(@D) $(BUILD)/gallery/$*
	@rm -rf $(BUILD)/gallery/$*/hasse-cache
	printf '%s\n' '\documentclass[border=3pt]{standalone}\usepackage{hasse}\begin{document}' \
	    '\input{$(abspath $<)}\unskip\end{document}' >$(BUILD)/gallery/$*/$*.tex
	cd $(BUILD)/gallery/$* && PATH='$(abspath $(BUILD))':"$$PATH" TEXINPUTS='$(CURDIR)/tex:' \
	    pdflatex -shell-escape -interaction=batchmode $*.tex && mv $*.pdf ..
	$(RASTER)

# The three slides of a frame, side by side.
$(GALLERY)/steps-%.png: steps-%.poset $(BUILD)/hasse
	@mkdir -p $(@D) $(BUILD)/gallery
	$(BUILD)/hasse -q -o $(BUILD)/gallery/$*.tikz $<
	cd $(BUILD)/gallery && pdflatex -interaction=batchmode -jobname=frame-$* \
	    '\documentclass[10pt]{beamer}\usepackage{tikz}\geometry{papersize={36mm,44mm},margin=0pt}' \
	    '\setbeamertemplate{navigation symbols}{}\usefonttheme{serif}\begin{document}' \
	    '\frame{\centering\input{$*.tikz}}\end{document}'
	cd $(BUILD)/gallery && pdflatex -interaction=batchmode -jobname=steps-$* \
	    '\documentclass[tikz,border=2pt]{standalone}\begin{document}\tikz\foreach\n in{1,2,3}' \
	    '\node[draw=gray,inner sep=0pt]at(3.8*\n,0){\includegraphics[page=\n]{frame-$*}};\end{document}'
	$(RASTER)

$(GALLERY)/terms.png: examples/terms/terms.tex examples/terms/terms.poset $(BUILD)/hasse
	@mkdir -p $(@D) $(BUILD)/gallery
	$(BUILD)/hasse -q -T scope -o $(BUILD)/gallery/terms.tikz examples/terms/terms.poset
	cd $(BUILD)/gallery && pdflatex -interaction=batchmode '$(CURDIR)/$<'
	$(RASTER)
