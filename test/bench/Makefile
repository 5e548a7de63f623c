# Builds the benchmark's programs.  The script "run" is the benchmark itself.
out = $(abspath ../../build/standalone)
PG_CONFIG ?= pg_config
LIBDIR = $(shell $(PG_CONFIG) --libdir)
FLAGS = -O2 -Wall $(COPT)

.PHONY: check
check: $(out)/generate_dept $(out)/time_sql $(out)/time_pugixml
	$(MAKE) -C papers out=$(out) $(out)/compare_papers

$(out)/generate_dept: generate_dept.c | $(out)
	$(CC) $(FLAGS) -o $@ $<

$(out)/time_sql: time_sql.c timing.h | $(out)
	$(CC) $(FLAGS) -I$(shell $(PG_CONFIG) --includedir) -o $@ $< $(LIBDIR)/libpq.so -Wl,-rpath,$(LIBDIR)

# pugixml is Debian's libpugixml-dev.
$(out)/time_pugixml: time_pugixml.cpp timing.h | $(out)
	$(CXX) $(FLAGS) -std=c++17 -o $@ $< -lpugixml

$(out):
	mkdir -p $@
