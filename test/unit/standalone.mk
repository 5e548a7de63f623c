# Builds parts of src/ into programs that need no server.  The including Makefile sets "top".
PG_CONFIG ?= pg_config
CFLAGS ?= -O2 -g
out = $(top)/build/standalone

STANDALONE_FLAGS := -Wall -D_GNU_SOURCE -fno-strict-aliasing -I$(top)/src -I$(top)/test/unit \
	-isystem $(shell $(PG_CONFIG) --includedir-server)
STANDALONE_LIBS := -L$(shell $(PG_CONFIG) --pkglibdir) -lpgcommon -lpgport -lm

COMMON = $(top)/test/unit/standalone.c $(top)/test/unit/memory.c \
	$(wildcard $(addprefix $(top)/,src/xpath/*.h src/paths/*.h src/runtime/functions/number_text.h test/unit/*.h))
XPATH = $(filter-out %/sql_type.c,$(wildcard $(top)/src/xpath/*.c)) $(top)/src/runtime/functions/number_text.c \
	$(top)/test/unit/trees.c $(COMMON)
PATHS = $(filter-out %cache.c,$(wildcard $(top)/src/paths/*.c)) $(top)/test/unit/graphs.c $(COMMON)
DECODER = $(addprefix $(top)/src/store/packed/,bindings.c column.c node_test.c selection.c window.c) \
	$(top)/src/xml/name_table.c $(wildcard $(top)/src/store/packed/*.h) $(COMMON)
READER = $(filter-out %/locator.c,$(wildcard $(addprefix $(top)/src/xml/,*.[ch] doctype/*.[ch]))) \
	$(top)/src/schema/open/relay.c $(COMMON)

define link
@mkdir -p $(@D)
$(CC) $(STANDALONE_FLAGS) $(CFLAGS) $(COPT) -o $@ $(filter %.c,$^) $(STANDALONE_LIBS)
endef
