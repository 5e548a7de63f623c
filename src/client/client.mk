# pg_xpra.  Included by the top Makefile, after PGXS.

CLIENT_OBJS = $(patsubst %.c,%.o,$(wildcard src/client/*.c))

$(CLIENT): $(CLIENT_OBJS)
	$(CC) $(CFLAGS) $(PTHREAD_CFLAGS) $^ $(LDFLAGS) $(LDFLAGS_EX) -L$(pkglibdir) \
		-lpgfeutils -lpgcommon -lpgport $(libpq) \
		$(shell $(XML2_CONFIG) --libs) -lz -lm $(PTHREAD_LIBS) -o $@

$(CLIENT_OBJS): override CPPFLAGS += -I$(includedir) -MMD -MP
$(CLIENT_OBJS): override CFLAGS += $(PTHREAD_CFLAGS)
$(CLIENT_OBJS): src/client/client.mk
-include $(CLIENT_OBJS:.o=.d)

EXTRA_CLEAN += $(CLIENT_OBJS) $(CLIENT_OBJS:.o=.d)
