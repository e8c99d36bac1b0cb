"""`python -m equisum_proofs` is `equisum-audit`."""

from equisum_proofs.report.command import main

if __name__ == "__main__":
    main()
