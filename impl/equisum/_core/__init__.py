"""From the arguments to a plan, and from a plan to an answer. Every line here is proved for all n.

Start at `choices`, `plans` and `lookups`. The checkers accept only integers, records, lists, `if`
and plain loops, and the audit fails if a function here is under no proof.
"""
