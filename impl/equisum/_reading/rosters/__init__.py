"""From a file to a ranking of players. A line is dropped on two signs, and noted on one.

A lost player is worse than a stray line in the teams, and than a question. `signs` has the table of
the four signs, and `roster.read_roster` applies the rules in their order.
"""
