# A library that runs the compiler's first passes on an open type graph, for t/open_graph.pl.  It links
# the extension's objects, which must be built first.
MODULE_big = open_graph
OBJS = open_graph.o
PG_CPPFLAGS = -I../../src
PASSES = $(wildcard $(addprefix ../../src/,compile/analyze/*.c compile/rewrite/*.c compile/state.c \
	compile/typed_tree.c compile/unparse.c xpath/*.c schema/type_graph.c runtime/functions/number_text.c))
SHLIB_LINK = $(PASSES:.c=.o)

override with_llvm = no
PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
include $(PGXS)
