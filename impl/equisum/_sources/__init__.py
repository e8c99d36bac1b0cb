"""What stands behind a split: a plan, a table that a search found, or one of those recast."""
