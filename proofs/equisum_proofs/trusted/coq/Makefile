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
# The modules that the kernel reads again, and the processor time that each program may take.
MODULES = $(basename $(FILES))
SECONDS = unlimited

.PHONY: all recheck clean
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
	@$(MAKE) --no-print-directory recheck
	@echo "Every theorem is proved, with no assumption."

recheck:
	@ulimit -t $(SECONDS); $(RECHECK) -silent $(LOAD) $(foreach each,$(MODULES),-norec Equisum.$(each))

%.vo: %.v
	@echo $(COMPILE) $<
	@ulimit -t $(SECONDS); $(COMPILE) -q $(LOAD) $< > $*.log 2> $*.err \
	  || { echo "exit code $$?" >> $*.err; cat $*.err >&2; exit 1; }

.depend: $(FILES)
	$(DEPEND) $(LOAD) $(FILES) > $@

clean:
	rm -f *.vo *.vok *.vos *.glob *.log *.err .*.aux .*.cache .depend

ifneq ($(MAKECMDGOALS),clean)
include .depend
endif
