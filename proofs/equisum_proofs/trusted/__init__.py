"""The tools that a verdict rests on. They import no claim.

To trust Coq's word, read `language` and `coq`. For CrossHair's, read `language`, `crosshair` and
`runner`. `audit` works out a claim's status from both.
"""
