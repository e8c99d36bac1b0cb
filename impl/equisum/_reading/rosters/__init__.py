"""From a file to a ranking of players. A line is a player, is left out, or gets a question.

`left_out` has the lines that cannot hold a player, and `doubts` those that may not. A lost player
is worse than a question, so no line is left out for its looks if it opens as a name could.
"""
