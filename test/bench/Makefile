# "make check" builds the benchmark's programs.  The script "run" is the benchmark itself.
out = $(abspath ../../build/standalone)

.PHONY: check
check:
	$(MAKE) -C papers out=$(out) $(out)/compare_papers
	$(CC) -O2 -Wall $(COPT) -o $(out)/generate_dept generate_dept.c
