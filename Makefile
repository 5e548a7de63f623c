EXTENSION = xpra
MODULE_big = xpra
OBJS = $(patsubst %.c,%.o,$(wildcard src/*.c src/*/*.c))
DATA_built = xpra--1.0.sql

REGRESS = $(sort $(basename $(notdir $(wildcard sql/*.sql))))
REGRESS_OPTS = --load-extension=xpra --encoding=UTF8 --no-locale

PG_CPPFLAGS = -Isrc $(shell xml2-config --cflags)
SHLIB_LINK = $(shell xml2-config --libs) -lz
EXTRA_CLEAN = $(OBJS:.o=.d) build

# Bitcode would only serve JIT inlining, and xpra's plans run without JIT.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
include $(PGXS)

STAGES = runtime xpath paths dtd xml mapping store query
xpra--1.0.sql: src/xpra.sql $(foreach stage,$(STAGES),$(sort $(wildcard src/$(stage)/*.sql)))
	cat $^ >$@

# The compiler records which headers each object reads.
$(OBJS): override CPPFLAGS += -MMD -MP
$(OBJS): Makefile
-include $(OBJS:.o=.d)
