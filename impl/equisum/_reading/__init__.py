"""Reads files that were made anywhere, in stages. It never uses a solver.

`decoding` gives text. For `check`, `notation` takes out markup, `tokens` and `rows` cut the rest
into cells, `outline` parts the titles from the body, `shape` picks a layout, `layouts` gives the
subsets and `verdict` judges them.
"""
