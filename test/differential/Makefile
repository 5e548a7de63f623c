# Builds the differential test, which needs only libpq, libxml2 and zlib.
PG_CONFIG ?= pg_config
CFLAGS = -O2 -g -Wall $(COPT)
CPPFLAGS = -D_GNU_SOURCE -I$(shell $(PG_CONFIG) --includedir) $(shell xml2-config --cflags)
LDLIBS = -L$(shell $(PG_CONFIG) --libdir) -lpq $(shell xml2-config --libs) -lz -lm

../../build/differential: $(wildcard *.[ch])
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -o $@ $(filter %.c,$^) $(LDLIBS)
