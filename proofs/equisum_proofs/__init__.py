"""The `claims`, the `evidence` for them, the `trusted` tools that judge it, and the `report`."""

from equisum_proofs.trusted.language.source_loader import load_from_source_if_asked

# Here, since every process of an audit imports this package before the code that it checks.
load_from_source_if_asked()
