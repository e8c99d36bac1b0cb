"""From cells to subsets, and the verdict on them. It never uses a solver.

`notation` takes out markup, `brackets`, `rows` and `cells` cut the rest, `outline` and `table` part
the words from the numbers, `shape` picks one of the `layouts`, and `verdict` judges the reading.
None of them is trusted to lose nothing: `ledger` compares the text with what came out of it.
`strict` is a short path around them all.
"""
