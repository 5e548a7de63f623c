# pg_xpra.  Included by the top Makefile, after PGXS.

# The client finds modules and detects encodings with the server's code, compiled a second time.
CLIENT_SHARED = $(addprefix src/xml/,doctype/dtd_reader doctype/entities doctype/locator \
	encoding name_table prolog syntax) src/schema/xsd/references
CLIENT_OBJS = $(patsubst %.c,%.o,$(wildcard src/client/*.c)) $(CLIENT_SHARED:=.client.o)

%.client.o: %.c
	$(CC) $(CFLAGS) $(CPPFLAGS) -DFRONTEND -c -o $@ $<

$(CLIENT): $(CLIENT_OBJS)
	$(CC) $(CFLAGS) $(PTHREAD_CFLAGS) $^ $(LDFLAGS) $(LDFLAGS_EX) -L$(pkglibdir) \
		-lpgfeutils -lpgcommon -lpgport $(libpq) \
		$(shell $(XML2_CONFIG) --libs) -larchive -lz -lm $(PTHREAD_LIBS) -o $@

$(CLIENT_OBJS): override CPPFLAGS += -I$(includedir) -MMD -MP
$(CLIENT_OBJS): override CFLAGS += $(PTHREAD_CFLAGS)
$(CLIENT_OBJS): src/client/client.mk
-include $(CLIENT_OBJS:.o=.d)

EXTRA_CLEAN += $(CLIENT_OBJS) $(CLIENT_OBJS:.o=.d)
