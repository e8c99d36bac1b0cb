"""From sums to a table of subsets. Nothing here is proved, so callers check each result."""
