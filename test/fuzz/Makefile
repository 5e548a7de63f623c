# Fuzzes the XPath parser, the XML reader and the decoder of runs under ASan and UBSan, without a
# server.  Needs clang and its runtime.
#
# make check                  a short run of each, with a fixed seed
# make run-xpath SECONDS=600  a long one, which keeps its corpus, and any failing input, under build/
# make run-xml SECONDS=600
# make run-runs SECONDS=600
top = ../..
CC = clang
CFLAGS = -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
SECONDS = 600
include ../unit/standalone.mk

# PostgreSQL's headers were configured for gcc, and name a format that clang does not know.
STANDALONE_FLAGS += -Wno-ignored-attributes

OPTIONS_xpath = -dict=xpath.dict
OPTIONS_xml = -dict=xml.dict -seed_inputs=$$(ls xml/* | paste -sd,)
OPTIONS_runs = -seed_inputs=$$(ls $(out)/windows/* | paste -sd,)
FUZZ = $(out)/fuzz_$* $(OPTIONS_$*) -timeout=10 -artifact_prefix=$(out)/

.PHONY: check
check: check-xpath check-xml check-runs

# Each input is read four times.
RUNS = 100000
check-xml: RUNS = 5000

check-runs run-runs: $(out)/windows

check-%: $(out)/fuzz_%
	@if $(FUZZ) -seed=1 -runs=$(RUNS) 2>$<.log; then echo "ok fuzz_$*"; \
	else tail -n 40 $<.log; echo "not ok fuzz_$*"; exit 1; fi

run-%: $(out)/fuzz_%
	mkdir -p $(out)/corpus-$*
	$(FUZZ) -max_total_time=$(SECONDS) -max_len=1024 -print_final_stats=1 $(out)/corpus-$*

$(out)/fuzz_xpath: fuzz_xpath.c $(XPATH)
	$(link)

$(out)/fuzz_xml: STANDALONE_LIBS += -lz
$(out)/fuzz_xml: fuzz_xml.c reader_support.c $(READER)
	$(link)

$(out)/fuzz_runs: fuzz_runs.c $(DECODER)
	$(link)

# The seeds must be valid in the current format.
$(out)/windows: windows.hex $(out)/fuzz_runs
	@rm -rf $@ $@.new && mkdir $@.new
	@perl -ne 'chomp; open my $$file, ">", "$@.new/$$." or die; print $$file pack "H*", $$_' $<
	@MUST_DECODE=1 $(out)/fuzz_runs $@.new/* 2>$@.log || { cat $@.log; exit 1; }
	@mv $@.new $@
