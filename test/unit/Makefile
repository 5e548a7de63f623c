# "make check" tests the XPath parser and the path algorithms, without a server.
top = ../..
include standalone.mk

.PHONY: check check-paths check-xpath
check: check-paths check-xpath

check-paths check-xpath: check-%: $(out)/test_%
	@$<

$(out)/test_paths: test_paths.c $(PATHS)
	$(link)

$(out)/test_xpath: test_xpath.c $(XPATH)
	$(link)
