"""The proofs for CrossHair: invariants, ghost parameters and calls of lemmas. None needs reading.

The directive `specs_complete` lets a caller assume a lemma's contract without running its body.
"""
