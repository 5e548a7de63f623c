# Fuzzes the XPath parser under ASan and UBSan, without a server.  Needs clang and its runtime.
#
# make check             a short run with a fixed seed
# make run SECONDS=600   a long one, which keeps its corpus, and any failing input, under build/
top = ../..
CC = clang
CFLAGS = -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
SECONDS = 600
include ../unit/standalone.mk

FUZZ = $(out)/fuzz_xpath -dict=xpath.dict -timeout=10 -artifact_prefix=$(out)/

.PHONY: check run
check: $(out)/fuzz_xpath
	@if $(FUZZ) -seed=1 -runs=100000 2>$<.log; then echo "ok 1 - fuzz the XPath parser"; \
	else tail -n 40 $<.log; echo "not ok 1 - fuzz the XPath parser"; exit 1; fi

run: $(out)/fuzz_xpath
	mkdir -p $(out)/corpus
	$(FUZZ) -max_total_time=$(SECONDS) -max_len=1024 -print_final_stats=1 $(out)/corpus

$(out)/fuzz_xpath: fuzz_xpath.c $(XPATH)
	$(link)
