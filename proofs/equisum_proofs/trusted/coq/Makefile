# `make` judges every theorem. `make build` only compiles the proofs in place, for an editor.
ifneq ($(shell command -v rocq),)
COMPILE = rocq compile
RECHECK = rocq check
else
COMPILE = coqc
RECHECK = coqchk
endif

.PHONY: all build verdict recheck
.DELETE_ON_ERROR:
.DEFAULT_GOAL = all
include modules.mk

TRUSTED = Makefile modules.mk $(STATEMENTS:=.v) $(CHECKS:=.v) $(CHECKS:=.names)
CLOSED = Closed under the global context
# The processor time that each program may take.
SECONDS = unlimited

# A .v file can write files as it compiles. So all that is trusted is first read into memory, and
# the judge's folder is made from that once the evidence has finished. It gets only the .vo files.
all:
	@set -e; \
	trusted=$$(tar -cf - $(TRUSTED) | base64); \
	scratch=$$(mktemp -d); judge=; trap 'rm -rf "$$scratch" $${judge:+"$$judge"}' EXIT; \
	tar -cf - $(TRUSTED) $(EVIDENCE:=.v) | tar -xf - -C "$$scratch"; \
	$(MAKE) --no-print-directory -C "$$scratch" build; \
	judge=$$(mktemp -d); mkdir "$$judge/evidence"; \
	echo "$$trusted" | base64 --decode | tar -xf - -C "$$judge"; \
	for module in $(EVIDENCE); do cp "$$scratch/$$module.vo" "$$judge/evidence"; done; \
	$(MAKE) --no-print-directory -C "$$judge" verdict

build: $(EVIDENCE:=.vo)

verdict: $(CHECKS:=.ok)
	@test -n "$(CHECKS)"
	@$(MAKE) --no-print-directory recheck
	@sed 's/$$/: $(CLOSED)/' $(CHECKS:=.names)
	@echo "Every theorem is proved, with no assumption."

# Coq must have said that each name on the list assumes nothing.
checks/%.ok: checks/%.vo
	@sed 's/.*/$(CLOSED)/' checks/$*.names | cmp -s - checks/$*.log \
	  || { echo "There are assumptions among:"; cat checks/$*.names checks/$*.log; exit 1; }
	@touch $@

# `Require` believes a .vo, so the kernel reads each again. None may have switched a check off.
COMPILED = $(basename $(wildcard statements/*.vo evidence/*.vo checks/*.vo))
MODULES = $(subst statements/,Equisum.,$(subst evidence/,Evidence.,$(subst checks/,Checks.,$(COMPILED))))
recheck:
	@ulimit -t $(SECONDS); $(RECHECK) -silent -o $(LOAD) $(MODULES:%=-norec %) > recheck.log 2>&1 \
	  || { cat recheck.log >&2; exit 1; }
	@for weakness in 'type-in-type' 'unsafe (co)fixpoints' 'positivity is assumed'; do \
	  grep -qF "$$weakness: <none>" recheck.log || { grep -A9 -F "$$weakness" recheck.log >&2; exit 1; }; \
	done

LOAD = -Q statements Equisum -Q evidence Evidence -Q checks Checks
statements/%.vo: LOAD = -Q statements Equisum
%.vo: %.v
	@echo $(COMPILE) $<
	@ulimit -t $(SECONDS); $(COMPILE) -q $(LOAD) $< > $*.log 2> $*.err \
	  || { echo "exit code $$?" >> $*.err; cat $*.err >&2; exit 1; }
