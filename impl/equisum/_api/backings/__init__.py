"""What stands behind a split: a plan, the subsets that a search found, or one of those recast."""
