"""From a file to a ranking of players. A line is dropped only when it is certain to hold none.

A lost player is worse than a stray line in the teams, and than a question. So each rule that drops
a line is narrow, and all else is a player. `roster.read_roster` applies the rules in their order.
"""
