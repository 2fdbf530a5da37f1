# `make bench [PARTS='dot large'] [ORDERS=FOLDER]`; docs/performance.md has the method.

.PHONY: bench
bench:
	@.ci/install-packages build tex bench
	@$(MAKE) --no-print-directory all $(BUILD)/tests/inputs
	@env -u MAKEFLAGS -u MFLAGS -u MAKELEVEL ORDERS='$(ORDERS)' tests/bench/run '$(BUILD)' $(PARTS)
