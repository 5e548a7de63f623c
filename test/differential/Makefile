# Builds the differential test, which needs only libpq, libxml2 and zlib.  Its oracle is the libxml2 of
# the xml2-config on the path, which need not be the one that the server uses.
PG_CONFIG ?= pg_config
CFLAGS = -O2 -g -Wall $(COPT)
CPPFLAGS = -D_GNU_SOURCE -I$(shell $(PG_CONFIG) --includedir) $(shell xml2-config --cflags)
LIBDIR = $(shell $(PG_CONFIG) --libdir)
LDLIBS = $(LIBDIR)/libpq.so -Wl,-rpath,$(LIBDIR) $(shell xml2-config --libs) -lz -lm

../../build/differential: $(wildcard *.[ch])
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -o $@ $(filter %.c,$^) $(LDLIBS)
