# These goals install what they need and work on a copy of the sources, so they run without PGXS.
SANDBOXED = demo test test-sanitize bench dist

ifneq ($(filter-out $(SANDBOXED),$(or $(MAKECMDGOALS),all)),)

EXTENSION = xpra
MODULE_big = xpra
OBJS = $(patsubst %.c,%.o,$(filter-out src/client/%,$(sort $(shell find src -name '*.c'))))
DATA = $(wildcard xpra--*.sql) src/shards/xpra_shards.control $(wildcard src/shards/xpra_shards--*.sql)
CLIENT = src/client/pg_xpra
SCRIPTS_built = $(CLIENT)

REGRESS = $(sort $(basename $(notdir $(wildcard sql/*.sql))))
REGRESS_OPTS = --load-extension=xpra --encoding=UTF8 --no-locale

# "make installcheck REGRESS=NAME" runs that test alone.
ifeq ($(origin REGRESS),file)
ISOLATION = $(sort $(basename $(notdir $(wildcard test/specs/*.spec))))
endif
ISOLATION_OPTS = --inputdir=test --load-extension=xpra --encoding=UTF8 --no-locale

# The server and xpra must share one libxml2, so an installation that brings its own comes first.
XML2_CONFIG ?= $(firstword $(wildcard $(bindir)/xml2-config) xml2-config)

PG_CPPFLAGS = -Isrc $(shell $(XML2_CONFIG) --cflags)

# ICU_LIBS is empty if the server was built without ICU.
SHLIB_LINK = $(shell $(XML2_CONFIG) --libs) -lz $(or $(ICU_LIBS),-licuuc)
EXTRA_CLEAN = $(OBJS:.o=.d) build

# Bitcode would only serve JIT inlining, and xpra's plans run without JIT.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
ifeq ($(wildcard $(PGXS)),)
$(error PGXS was not found: install PostgreSQL's development files, or let "make demo" do it)
endif
include $(PGXS)
include src/client/client.mk

# These have the loops over columns and batches.
$(filter src/runtime/batches/% src/store/packed/%,$(OBJS)): override CFLAGS += $(CFLAGS_VECTORIZE)

# The compiler records which headers each object reads.
$(OBJS): override CPPFLAGS += -MMD -MP
$(OBJS): Makefile
-include $(OBJS:.o=.d)

endif

.PHONY: $(SANDBOXED)

# A dollar sign in a path or a file's name is not for make.
$(foreach name,DTD XML XPATH,$(eval override export $(name) := $$(value $(name))))

demo:
	@tools/demo

test:
	@tools/test $(SUITES)

test-sanitize:
	@SANITIZE=1 tools/test $(SUITES)

bench:
	@test/bench/run

dist:
	@tools/dist
