# `make bench [PARTS='dot large'] [ORDERS=FOLDER]`; docs/developer/performance.md has the method.

.PHONY: bench
bench:
	@.ci/install-packages build tex test bench
	@$(MAKE) --no-print-directory all $(BUILD)/tests/inputs $(BUILD)/tests/count_crossings
	@env -u MAKEFLAGS -u MFLAGS -u MAKELEVEL ORDERS='$(ORDERS)' tests/bench/run '$(BUILD)' $(PARTS)
