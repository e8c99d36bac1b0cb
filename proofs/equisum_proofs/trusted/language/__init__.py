"""The small part of Python that the core and the proofs keep to, and ways to read such code."""
