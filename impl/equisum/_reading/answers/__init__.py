"""Reads the subsets in a file for `check`, and judges them by the spec. It imports no solver.

`check --strict` runs none of the code in `guessing`.
"""
