# A library that runs the compiler's first passes on an open type graph, for t/open_graph.pl.  It links
# the extension's objects, which must be built first.
MODULE_big = open_graph
OBJS = open_graph.o
PG_CPPFLAGS = -I../../src
SHLIB_LINK = $(shell find ../../src/compile ../../src/xpath -name '*.o')

override with_llvm = no
PG_CONFIG ?= pg_config
include $(shell $(PG_CONFIG) --pgxs)
