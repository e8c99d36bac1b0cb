"""The inferences of Sections 2 to 4, one function each, to read beside the paper.

`@require` holds the premises that the text cites at that point, and `@ensure` what it concludes.
Denominators are cleared, so Δn stands doubled as n(n + 1). A primed name ends in an underscore.
Which premises a step cites is a model-labelled reading.
"""
