"""Judges subsets by the spec. This is all that `check --strict` runs. It imports no solver, and
none of the guessing of layouts in `_answers`.
"""
