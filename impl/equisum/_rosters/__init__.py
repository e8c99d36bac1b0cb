"""From cells to a ranking. It goes by structure, and tells of all that it passes over."""
