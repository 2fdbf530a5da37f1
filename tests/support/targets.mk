# The auditor reads figures back with Jansson.
$(TEST_PROGRAMS): private LIBRARY_FLAGS += -ljansson
