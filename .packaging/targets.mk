# Installation and releases. docs/guide/install.md describes them.

PREFIX ?= /usr/local

.PHONY: install uninstall dist deb

# The scripts take their settings from the environment, where no path needs quoting.
install uninstall: export PREFIX := $(PREFIX)
install uninstall: export DESTDIR := $(DESTDIR)
install uninstall: export TEXMFDIR := $(TEXMFDIR)

install: $(BUILD)/hasse
	@.packaging/install $<

uninstall:
	@.packaging/install --remove

dist:
	@.packaging/dist $(VERSION) $(BUILD)

deb: $(BUILD)/hasse
	@.packaging/deb $(VERSION) $(BUILD)
