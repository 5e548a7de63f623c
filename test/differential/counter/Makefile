# Builds the instruction counter into a directory that can serve as VALGRIND_LIB.
out = $(abspath ../../../build/counter)
PG_CONFIG ?= pg_config
CFLAGS = -O2 -Wall $(COPT)

valgrind = $(shell pkg-config --variable=$(1) valgrind)
ARCH := $(call valgrind,arch)
PLATFORM := $(call valgrind,platform)
PRELOAD = vgpreload_core-$(PLATFORM).so

$(out)/count_work.so: count_work.c request.h $(out)/count-$(PLATFORM)
	$(CC) $(CFLAGS) -D_GNU_SOURCE -shared -fPIC -I$(shell $(PG_CONFIG) --includedir-server) -o $@ $<

# A tool is a static program without the C library, at an address that Valgrind chooses.
$(out)/count-$(PLATFORM): valgrind_tool.c request.h
	mkdir -p $(out)
	ln -sf $(call valgrind,prefix)/libexec/valgrind/$(PRELOAD) $(out)
	$(CC) $(CFLAGS) -fno-builtin -fno-stack-protector -fno-pie -DVGO_linux -DVGA_$(ARCH) -DVGP_$(ARCH)_linux \
		-static -no-pie -nodefaultlibs -nostartfiles -u _start -Wl,-Ttext-segment=$(call valgrind,valt_load_address) \
		-o $@ $< $(shell pkg-config --cflags --libs valgrind) -lgcc-sup-$(PLATFORM)
