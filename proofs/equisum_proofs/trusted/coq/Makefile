# Compiles every file, has the kernel read them again, and prints what each theorem assumes.
ifneq ($(shell command -v rocq),)
COMPILE = rocq compile
DEPEND = rocq dep
RECHECK = rocq check
else
COMPILE = coqc
DEPEND = coqdep
RECHECK = coqchk
endif

LOAD = -Q . Equisum
FILES := $(shell grep '[.]v$$' _CoqProject)
CHECKS := $(basename $(filter Check_%,$(FILES)))
CLOSED = Closed under the global context

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(FILES:.v=.vo)
	@test -n "$(CHECKS)"
	@for check in $(CHECKS); do \
	  names=$$(sed -n 's/^Print Assumptions \(.*\)[.]$$/\1/p' $$check.v); \
	  if [ "$$(cat $$check.log)" != "$$(for name in $$names; do echo '$(CLOSED)'; done)" ]; then \
	    echo "There are assumptions among:" $$names; cat $$check.log; exit 1; \
	  fi; \
	  echo "$$names" | paste -d ' ' - $$check.log | sed 's/ /: /'; \
	done
	@$(RECHECK) -silent $(LOAD) $(foreach each,$(basename $(FILES)),-norec Equisum.$(each))
	@echo "Every theorem is proved, with no assumption."

%.vo: %.v
	$(COMPILE) -q $(LOAD) $< > $*.log

.depend: $(FILES)
	$(DEPEND) $(LOAD) $(FILES) > $@

clean:
	rm -f *.vo *.vok *.vos *.glob *.log .*.aux .*.cache .depend

ifneq ($(MAKECMDGOALS),clean)
include .depend
endif
