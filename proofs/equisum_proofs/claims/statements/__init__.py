"""The theorems, for CrossHair and for Coq."""
