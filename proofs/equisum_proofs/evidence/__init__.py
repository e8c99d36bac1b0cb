"""Why the claims hold. None of it needs reading: the checkers judge the proofs, and the spec the
comparisons."""
