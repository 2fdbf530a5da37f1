# `make experiments` repeats the paper's experiments; docs/developer/experiments.md has the results.

EXPERIMENTS := $(BUILD)/experiments
EXPERIMENTS_PROGRAM := $(BUILD)/tests/experiments/experiments

.PHONY: experiments
experiments:
	@.ci/install-packages build tex bench
	@$(MAKE) --no-print-directory $(EXPERIMENTS_PROGRAM)
	@mkdir -p $(EXPERIMENTS)
	$(EXPERIMENTS_PROGRAM) $(EXPERIMENTS) $(if $(PAPER),10000,1000) 2048 >$(EXPERIMENTS)/tables.md
	@cat $(EXPERIMENTS)/tables.md
	@cp tests/experiments/plots.tex $(EXPERIMENTS)
	@cd $(EXPERIMENTS) && pdflatex -interaction=batchmode plots.tex >/dev/null || \
	    { tail -n 30 plots.log; exit 1; }
	@pdftoppm -png -r 110 -singlefile $(EXPERIMENTS)/plots.pdf $(EXPERIMENTS)/plots
	@echo 'The plots are in $(EXPERIMENTS)/plots.pdf and plots.png.'

test-programs: $(EXPERIMENTS_PROGRAM)

$(EXPERIMENTS_PROGRAM): %: %.o $(BUILD)/tests/support/orders.o $(ARCHIVE)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARY_FLAGS) $(LDLIBS)
