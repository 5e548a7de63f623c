# "make -s run" prints a Markdown table: the CST method beside CycleE and Cycle-C.  It needs no
# server, and fails if any of the three gives a wrong expression.
top = ../../..
include $(top)/test/unit/standalone.mk

.PHONY: run
run: $(out)/compare_papers
	@$<

$(out)/compare_papers: compare.c baselines.c baselines.h $(PATHS)
	$(link)
