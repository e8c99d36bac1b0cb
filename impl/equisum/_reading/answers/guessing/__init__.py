"""Guesses how a file lays out its subsets, so that they can be judged.

`notation` takes out markup. `brackets`, `rows` and `cells` split the rest. `outline` and `table`
part the words from the numbers, and `shape` picks one of the `layouts`. None of them is trusted to
lose nothing: `accounting` compares the text with what came out of it.
"""
