"""Reads files that were made anywhere, in stages. It never uses a solver.

`decoding` gives text. For `check`, `tokens` and `rows` cut that into cells, `outline` parts the
titles from the body, `shape` picks a layout, `layouts` gives the subsets and `verdict` judges them.
"""
